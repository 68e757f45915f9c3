// A real VS Code, served by code-server on the loopback address and driven through Chromium.

import assert from "node:assert/strict";
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Browser, chromium, type Page } from "playwright-core";

const TIMEOUT_MS = 90_000;
const POLL_MS = 100;
const LOOPBACK = "127.0.0.1";

const QUIET_SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
  "security.workspace.trust.banner": "never",
  "extensions.ignoreRecommendations": true,
  "telemetry.telemetryLevel": "off",
  "git.enabled": false,
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
  "editor.quickSuggestions": { other: "off" },
  "chat.commandCenter.enabled": false,
};

export interface Setup {
  /** The name of the workspace folder. */
  folder: string;
  /** The contents of its files, by relative path. */
  files: Record<string, string>;
  settings: Record<string, unknown>;
  viewport: { width: number; height: number };
  deviceScaleFactor: number;
}

/** `cargo xtask editors` sets these. */
export function environment(name: "THUNKSCOPE_VSIX" | "THUNKSCOPE_CODE_SERVER" | "THUNKSCOPE_FAILURES"): string {
  return process.env[name] ?? assert.fail(`${name} is not set: run this through \`cargo xtask editors\``);
}

/** Waits until `observe` gives a text that matches, and returns the match. `provoke` runs before each look. */
export async function expectText(
  observe: () => Promise<string> | string,
  pattern: RegExp,
  provoke?: () => Promise<void>,
): Promise<RegExpExecArray> {
  const deadline = Date.now() + TIMEOUT_MS;
  for (;;) {
    await provoke?.();
    await sleep(provoke ? 10 * POLL_MS : POLL_MS);
    const text = await observe();
    const match = pattern.exec(text);
    if (match) {
      return match;
    }
    assert.ok(Date.now() < deadline, `expected ${String(pattern)}, found ${JSON.stringify(text)}`);
  }
}

export class Workbench {
  private readonly home = fs.mkdtempSync(path.join(tmpdir(), "thunkscope-vscode-"));
  private server: ChildProcess | undefined;
  private browser: Browser | undefined;
  private openPage: Page | undefined;

  get page(): Page {
    return this.openPage ?? assert.fail("VS Code did not start");
  }

  async start(setup: Setup): Promise<void> {
    process.once("exit", this.cleanUp.bind(this));
    for (const signal of ["SIGINT", "SIGTERM"]) {
      process.once(signal, () => process.exit(1));
    }
    for (const [name, text] of Object.entries(setup.files)) {
      this.write(path.join(setup.folder, name), text);
    }
    this.write("data/User/settings.json", JSON.stringify({ ...QUIET_SETTINGS, ...setup.settings }));
    const origin = await this.serve();

    this.browser = await chromium.launch({
      executablePath: findChromium(),
      args: ["--disable-gpu", "--disable-quic", `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${LOOPBACK}`],
    });
    const { viewport, deviceScaleFactor } = setup;
    const page = await this.browser.newPage({ viewport, deviceScaleFactor, serviceWorkers: "block" });
    page.setDefaultTimeout(TIMEOUT_MS);
    await page.route(
      (url) => url.origin !== origin,
      (route) => route.abort(),
    );
    await page.goto(`${origin}/?folder=${encodeURIComponent(path.join(this.home, setup.folder))}`);
    this.openPage = page;
  }

  async stop(): Promise<void> {
    await this.browser?.close();
    const ended = this.server?.exitCode === null ? once(this.server, "exit") : undefined;
    this.cleanUp();
    await ended;
  }

  async open(file: string): Promise<void> {
    await this.page.getByRole("treeitem", { name: file }).dblclick();
    await this.page.locator(`.monaco-editor[data-uri$="/${file}"] .view-line`).first().waitFor();
  }

  /** Runs a command from the palette. */
  async run(title: string): Promise<void> {
    await this.quickInput(`>${title}`);
    await this.page.locator(".quick-input-list .label-name").getByText(title, { exact: true }).first().click();
  }

  async goTo(line: number, column: number): Promise<void> {
    await this.quickInput(`:${String(line)}:${String(column)}`);
    await this.page
      .locator(".quick-input-list")
      .getByText(`Go to line ${String(line)}`)
      .waitFor();
    await this.page.keyboard.press("Enter");
    await this.page.locator(".quick-input-widget").waitFor({ state: "hidden" });
  }

  /** The visible text of the matching elements, one a line, with single spaces. */
  async text(selector: string): Promise<string> {
    const texts = await this.page.locator(selector).filter({ visible: true }).allInnerTexts();
    return texts.map((text) => text.replace(/[\s\u200b-\u200d]+/g, " ").trim()).join("\n");
  }

  private async quickInput(text: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-box input").fill(text);
  }

  private write(name: string, text: string): void {
    const file = path.join(this.home, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }

  /** Installs the extension, starts code-server on a free port and returns its origin. */
  private async serve(): Promise<string> {
    this.write("config.yaml", "auth: none\n");
    const codeServer = [
      environment("THUNKSCOPE_CODE_SERVER"),
      `--config=${this.home}/config.yaml`,
      `--user-data-dir=${this.home}/data`,
      `--extensions-dir=${this.home}/extensions`,
    ];
    // With a home of its own, nothing of the developer's is read or written.
    const env = { PATH: process.env.PATH, HOME: this.home, EXTENSIONS_GALLERY: "{}" };
    const install = [...codeServer, "--install-extension", environment("THUNKSCOPE_VSIX")];
    execFileSync(process.execPath, install, { env, timeout: TIMEOUT_MS });

    const serve = [...codeServer, `--bind-addr=${LOOPBACK}:0`, "--disable-telemetry", "--disable-update-check"];
    // Detached, so that its process group holds the extension host and the language server too.
    const server = spawn(process.execPath, serve, { env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
    this.server = server;
    let log = "";
    for (const stream of [server.stdout, server.stderr]) {
      stream.on("data", (chunk: Buffer) => (log += chunk.toString()));
    }
    return (await expectText(() => log, /(?<=listening on )http:\/\/[\d.]+:\d+(?=\/)/))[0];
  }

  private cleanUp(): void {
    if (this.server?.pid !== undefined && this.server.exitCode === null) {
      process.kill(-this.server.pid, "SIGKILL");
    }
    this.server = undefined;
    fs.rmSync(this.home, { recursive: true, force: true, maxRetries: 10 });
  }
}

function findChromium(): string {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const candidates = ["chromium", "chromium-browser"].flatMap((name) => folders.map((it) => path.join(it, name)));
  return process.env.CHROMIUM ?? candidates.find(fs.existsSync) ?? assert.fail("put chromium on PATH, or set CHROMIUM");
}
