// The status bar item and its menu.

import * as vscode from "vscode";

import { DOCUMENTS, type Health } from "./server";
import { HINT_TOGGLES, isShown } from "./settings";

const LEGEND = "S strict · L not proven strict\n0 never demanded · 1 at most once · ω perhaps more often";

export class Status implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem("status", vscode.StatusBarAlignment.Left);
  private readonly listeners = [
    vscode.window.onDidChangeVisibleTextEditors(this.showOnHaskell.bind(this)),
    // Also fired when the language of an open document changes.
    vscode.workspace.onDidOpenTextDocument(this.showOnHaskell.bind(this)),
  ];

  constructor() {
    this.item.name = "thunkscope";
    this.item.command = "thunkscope.showMenu";
    this.update({ state: "starting" });
    this.showOnHaskell();
  }

  update(health: Health): void {
    const isStopped = health.state === "stopped";
    this.item.backgroundColor = isStopped ? new vscode.ThemeColor("statusBarItem.errorBackground") : undefined;
    switch (health.state) {
      case "starting":
        this.item.text = "$(loading~spin) thunkscope";
        this.item.tooltip = "The server is starting.";
        break;
      case "running":
        this.item.text = health.companion ? "$(check) thunkscope (companion)" : "$(check) thunkscope";
        this.item.tooltip = `thunkscope ${health.version}\n${LEGEND}`;
        break;
      case "stopped":
        this.item.text = "$(error) thunkscope";
        this.item.tooltip = health.reason;
    }
  }

  dispose(): void {
    vscode.Disposable.from(this.item, ...this.listeners).dispose();
  }

  private showOnHaskell(): void {
    if (vscode.window.visibleTextEditors.some(({ document }) => vscode.languages.match(DOCUMENTS, document) > 0)) {
      this.item.show();
    } else {
      this.item.hide();
    }
  }
}

export async function showMenu(): Promise<void> {
  const choice = await vscode.window.showQuickPick(
    [
      { label: "Explain the binder under the cursor", command: "explain" },
      ...HINT_TOGGLES.map((hints) => ({
        label: `${isShown(hints) ? "Hide" : "Show"} hints on ${hints.label}`,
        command: hints.command,
      })),
      { label: "Restart the server", command: "restart" },
      { label: "Show the server's log", command: "showLog" },
    ],
    { title: "thunkscope" },
  );
  if (choice) {
    await vscode.commands.executeCommand(`thunkscope.${choice.command}`);
  }
}
