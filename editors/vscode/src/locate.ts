// Finds the server's executable. Knows nothing of VS Code, so that it can be tested alone.

import { accessSync, constants, statSync } from "node:fs";
import * as path from "node:path";

const EXECUTABLE = process.platform === "win32" ? "thunkscope.exe" : "thunkscope";

export interface Places {
  /** The value of `thunkscope.server.path`. */
  setting: string;
  extensionFolder: string;
  /** Absent if no folder is open, or if it is not trusted. */
  trustedFolder: string | undefined;
  home: string;
  searchPath: string;
}

export type Located = { executable: string } | { problem: string };

export function locateServer(places: Places): Located {
  const setting = places.setting.trim();
  if (setting !== "") {
    const executable = configured(setting, places).flatMap(withSuffixes).find(isExecutable);
    return executable
      ? { executable }
      : { problem: `thunkscope.server.path is "${setting}", which is not an executable file.` };
  }
  const executable = [
    path.join(places.extensionFolder, "server", EXECUTABLE),
    ...onSearchPath(EXECUTABLE, places),
    // An editor started from the desktop often lacks the shell's PATH.
    path.join(places.home, ".cargo", "bin", EXECUTABLE),
  ].find(isExecutable);
  return executable ? { executable } : { problem: "The thunkscope server is neither in this extension nor on PATH." };
}

function configured(setting: string, places: Places): string[] {
  if (path.isAbsolute(setting)) {
    return [setting];
  } else if (/^~[/\\]/.test(setting)) {
    return [path.join(places.home, setting.slice(2))];
  } else if (path.basename(setting) === setting) {
    return onSearchPath(setting, places);
  }
  return places.trustedFolder === undefined ? [] : [path.join(places.trustedFolder, setting)];
}

/** Relative entries are skipped: they could lead into an untrusted workspace. */
function onSearchPath(name: string, places: Places): string[] {
  const folders = places.searchPath.split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  return folders.map((folder) => path.join(folder, name));
}

function withSuffixes(file: string): string[] {
  return process.platform === "win32" ? [file, `${file}.exe`] : [file];
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
