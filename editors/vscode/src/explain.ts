// Shows why the binder under the cursor has its hint, in a read-only document.

import * as vscode from "vscode";
import { RequestType, type TextDocumentPositionParams } from "vscode-languageclient/node";

import { DOCUMENTS, type Server } from "./server";

const EXPLAIN = new RequestType<TextDocumentPositionParams, { text: string } | null, void>("thunkscope/explain");

export const EXPLANATION = vscode.Uri.from({ scheme: "thunkscope", path: "Explanation" });

export class Explainer implements vscode.TextDocumentContentProvider {
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changed.event;
  private text = "";

  constructor(private readonly server: Server) {}

  provideTextDocumentContent(): string {
    return this.text;
  }

  async explain(): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    if (!editor || vscode.languages.match(DOCUMENTS, editor.document) === 0) {
      void vscode.window.showInformationMessage("Open a Haskell file first.");
      return;
    }
    const client = await this.server.running();
    if (!client) {
      void vscode.window.showErrorMessage('The server is not running. Try "thunkscope: Restart Server".');
      return;
    }
    const at = client.code2ProtocolConverter.asTextDocumentPositionParams(editor.document, editor.selection.active);
    const explanation = await client.sendRequest(EXPLAIN, at);
    if (!explanation) {
      void vscode.window.showInformationMessage("Nothing to explain here. Put the cursor on a variable or a function.");
      return;
    }
    this.text = explanation.text;
    this.changed.fire(EXPLANATION);
    await vscode.window.showTextDocument(EXPLANATION, { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true });
  }
}
