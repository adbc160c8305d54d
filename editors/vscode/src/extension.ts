import { type ExtensionContext, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

async function restart(): Promise<void> {
  await deactivate();
  const path = workspace.getConfiguration("mech").get("path", "mech");
  // Windows starts a .cmd launcher only through its shell.
  const shell = process.platform === "win32";
  client = new LanguageClient(
    "mech",
    { command: shell ? `"${path}"` : path, args: ["lsp"], options: { shell } },
    {
      documentSelector: [
        { language: "mech", scheme: "file" },
        { language: "mech", scheme: "untitled" },
      ],
      initializationOptions: { trusted: workspace.isTrusted },
      synchronize: { fileEvents: watcher },
    },
  );
  try {
    await client.start();
  } catch {
    void window.showErrorMessage(`\`${path} lsp\` did not start. Set mech.path to the mech launcher.`);
  }
}

const watcher = workspace.createFileSystemWatcher("**/{*.mech,*.drl,mech.toml}");

export function activate(context: ExtensionContext): Promise<void> {
  context.subscriptions.push(
    watcher,
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("mech.path") && restart()),
  );
  return restart();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) {
    await client.stop();
  }
}
