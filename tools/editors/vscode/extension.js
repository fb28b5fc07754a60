// Starts tiny-lsp, and starts it anew when its settings change.
"use strict";

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

async function start() {
  const settings = vscode.workspace.getConfiguration("tiny");
  const server = { command: settings.get("server"), args: [`--std=${settings.get("standard")}`] };
  client = new LanguageClient("tiny", "Tiny", server, { documentSelector: [{ language: "tiny" }] });
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(
      `Cannot start '${server.command}'. Put tiny-lsp on PATH, or set tiny.server to its full path.`,
    );
  }
}

async function stop() {
  if (client?.isRunning()) await client.stop();
}

exports.activate = (context) => {
  const restart = (event) => event.affectsConfiguration("tiny") && stop().then(start);
  context.subscriptions.push(vscode.workspace.onDidChangeConfiguration(restart));
  return start();
};

exports.deactivate = stop;
