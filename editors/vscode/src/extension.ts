import * as vscode from "vscode";

import { Explainer, EXPLANATION } from "./explain";
import { Server } from "./server";
import { HINT_TOGGLES, SECTION, toggle } from "./settings";
import { showMenu, Status } from "./status";

let activeServer: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const status = new Status();
  const server = new Server(context.extensionPath, status.update.bind(status));
  const explainer = new Explainer(server);
  activeServer = server;

  context.subscriptions.push(
    status,
    server.log,
    vscode.workspace.registerTextDocumentContentProvider(EXPLANATION.scheme, explainer),
    command("explain", () => explainer.explain()),
    command("restart", () => server.restart()),
    command("showMenu", showMenu),
    command("showLog", () => {
      server.log.show();
    }),
    ...HINT_TOGGLES.map((hints) => command(hints.command, () => toggle(hints))),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration(`${SECTION}.server.path`)) {
        await server.restart();
      } else if (change.affectsConfiguration(SECTION)) {
        await server.sendSettings();
      }
    }),
    // Trust lets a relative server path resolve.
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.restart()),
    // Companion mode follows the Haskell extension.
    vscode.extensions.onDidChange(() => server.sendSettings()),
  );
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await activeServer?.stop();
}

function command(name: string, run: () => unknown): vscode.Disposable {
  return vscode.commands.registerCommand(`${SECTION}.${name}`, run);
}
