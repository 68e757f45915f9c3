import assert from "node:assert/strict";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { test } from "node:test";

import { locateServer, type Places } from "../src/locate";

/** Creates the executables in a fresh folder, and returns the one that is found. */
function found(executables: string[], changes: Partial<Places> = {}): string | undefined {
  const root = fs.mkdtempSync(path.join(tmpdir(), "thunkscope-locate-"));
  for (const name of executables) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), "", { mode: 0o755 });
  }
  const located = locateServer({
    setting: "",
    extensionFolder: path.join(root, "extension"),
    trustedFolder: path.join(root, "project"),
    home: path.join(root, "home"),
    searchPath: [path.relative(".", path.join(root, "relative")), path.join(root, "bin")].join(path.delimiter),
    ...changes,
  });
  fs.rmSync(root, { recursive: true });
  return "executable" in located ? path.relative(root, located.executable) : undefined;
}

test("the package comes before PATH, and PATH before cargo's folder", () => {
  const places = ["extension/server/thunkscope", "bin/thunkscope", "home/.cargo/bin/thunkscope"];
  places.forEach((place, index) => {
    assert.equal(found(places.slice(index)), place);
  });
});

test("the setting comes first, and a wrong one is not passed over", () => {
  assert.equal(found(["extension/server/thunkscope", "home/mine"], { setting: "~/mine" }), "home/mine");
  assert.equal(found(["extension/server/thunkscope", "bin/mine"], { setting: "mine" }), "bin/mine");
  assert.equal(found(["extension/server/thunkscope"], { setting: "mine" }), undefined);
});

test("only a trusted workspace resolves a relative path", () => {
  assert.equal(found(["project/mine"], { setting: "./mine" }), "project/mine");
  assert.equal(found(["project/mine"], { setting: "./mine", trustedFolder: undefined }), undefined);
});

test("folders and relative entries of PATH are skipped", () => {
  assert.equal(found(["relative/thunkscope", "bin/thunkscope/file"]), undefined);
});
