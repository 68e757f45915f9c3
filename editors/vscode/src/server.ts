// Starts, stops and configures the language server.

import { homedir } from "node:os";
import * as vscode from "vscode";
import { DidChangeConfigurationNotification, LanguageClient, State } from "vscode-languageclient/node";

import { type Located, locateServer } from "./locate";
import { SECTION, serverPath, serverSettings } from "./settings";

export const DOCUMENTS = ["haskell", "literate haskell"].flatMap((language) => [
  { language, scheme: "file" },
  { language, scheme: "untitled" },
]);

const INSTALL_ADVICE =
  "Install it with `cargo install --locked --path server` in a checkout of thunkscope, or unpack a release archive " +
  "and set thunkscope.server.path.";

export type Health =
  | { state: "starting" }
  | { state: "running"; version: string; companion: boolean }
  | { state: "stopped"; reason: string };

export class Server {
  readonly log = vscode.window.createOutputChannel("thunkscope");
  private client: LanguageClient | undefined;
  /** Starts and stops run one after the other, so that two restarts never leave two servers. */
  private transitions = Promise.resolve();

  constructor(
    private readonly extensionFolder: string,
    private readonly report: (health: Health) => void,
  ) {}

  /** The client, once any restart under way has ended. Absent if the server does not run. */
  async running(): Promise<LanguageClient | undefined> {
    await this.transitions;
    return this.client?.isRunning() ? this.client : undefined;
  }

  restart(): Promise<void> {
    void this.stop();
    return this.enqueue(() => this.start());
  }

  stop(): Promise<void> {
    return this.enqueue(async () => {
      const client = this.client;
      this.client = undefined;
      if (client?.isRunning()) {
        await client.dispose();
      }
    });
  }

  async sendSettings(): Promise<void> {
    const client = await this.running();
    if (client) {
      const settings = { [SECTION]: serverSettings() };
      await client.sendNotification(DidChangeConfigurationNotification.type, { settings });
      this.reportState(client, client.state);
    }
  }

  private enqueue(transition: () => Promise<void>): Promise<void> {
    this.transitions = this.transitions.then(transition).catch((error: unknown) => {
      this.log.appendLine(String(error));
      this.report({ state: "stopped", reason: String(error) });
    });
    return this.transitions;
  }

  private async start(): Promise<void> {
    const located = this.locate();
    if ("problem" in located) {
      this.report({ state: "stopped", reason: located.problem });
      void this.adviseInstalling(located.problem);
      return;
    }
    this.log.appendLine(`Starting ${located.executable}`);
    const client = this.createClient(located.executable);
    client.onDidChangeState(({ newState }) => {
      this.reportState(client, newState);
    });
    this.client = client;
    await client.start();
    this.reportState(client, client.state);
  }

  private locate(): Located {
    return locateServer({
      setting: serverPath(),
      extensionFolder: this.extensionFolder,
      trustedFolder: vscode.workspace.isTrusted ? vscode.workspace.workspaceFolders?.[0]?.uri.fsPath : undefined,
      home: homedir(),
      searchPath: process.env.PATH ?? "",
    });
  }

  private createClient(command: string): LanguageClient {
    return new LanguageClient(
      SECTION,
      "thunkscope",
      { command, args: ["lsp"] },
      {
        documentSelector: DOCUMENTS,
        outputChannel: this.log,
        initializationOptions: serverSettings,
        // The server must never see the raw settings, in which `companion` may be "auto".
        middleware: {
          workspace: {
            configuration: ({ items }) => items.map(({ section }) => (section === SECTION ? serverSettings() : null)),
            didChangeConfiguration: () => Promise.resolve(),
          },
        },
      },
    );
  }

  private reportState(client: LanguageClient, state: State): void {
    if (state === State.Running) {
      const version = client.initializeResult?.serverInfo?.version ?? "";
      this.report({ state: "running", version, companion: serverSettings().companion });
    } else if (state === State.Starting) {
      this.report({ state: "starting" });
    } else {
      this.report({ state: "stopped", reason: "The server has stopped. Its log may say why." });
    }
  }

  private async adviseInstalling(problem: string): Promise<void> {
    const choice = await vscode.window.showErrorMessage(`${problem} ${INSTALL_ADVICE}`, "Open Setting", "Try Again");
    if (choice === "Open Setting") {
      await vscode.commands.executeCommand("workbench.action.openSettings", `${SECTION}.server.path`);
    } else if (choice === "Try Again") {
      await this.restart();
    }
  }
}
