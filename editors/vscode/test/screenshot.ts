// Takes the README's picture. Usage: screenshot.js SOURCE.hs PICTURE.png

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import * as path from "node:path";

import { expectText, Workbench } from "./workbench";

async function takeScreenshot(source: string, picture: string): Promise<void> {
  const code = new Workbench();
  try {
    await code.start({
      folder: "examples",
      files: { [path.basename(source)]: readFileSync(source, "utf8") },
      settings: {
        "security.workspace.trust.enabled": false,
        "workbench.colorTheme": "Default Dark Modern",
        "workbench.activityBar.location": "hidden",
        "breadcrumbs.enabled": false,
        "editor.fontFamily": "JetBrains Mono, monospace",
        "editor.fontSize": 14,
      },
      viewport: { width: 1000, height: 700 },
      deviceScaleFactor: 2,
    });
    await code.open(path.basename(source));
    await code.run("View: Close Primary Side Bar");
    await expectText(() => code.text(".view-line"), /S1/);
    await code.page.screenshot({ path: picture });
  } finally {
    await code.stop();
  }
}

const [source, picture] = process.argv.slice(2);
assert.ok(source && picture, "usage: screenshot.js SOURCE.hs PICTURE.png");
void takeScreenshot(source, picture);
