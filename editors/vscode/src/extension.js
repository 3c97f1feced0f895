// Starts one language server for each workspace folder in which a template is opened.

const { createRequire } = require("node:module");
const { basename, dirname, join } = require("node:path");
const { commands, languages, Uri, window, workspace } = require("vscode");
const { LanguageClient, TransportKind } = require("vscode-languageclient/node");

/** Other extensions may own these names, so they are matched as files and not as languages. */
const OTHER_TEMPLATES = "**/*.{hbs,handlebars,wiki,mv,mvt,cml,terremote}";

/** @type {Map<string, LanguageClient>} */
const clients = new Map();
let hasWarned = false;

/** The project's own copy is used, so that the editor finds the same faults as the build. */
function findCommand(template) {
  try {
    const require = createRequire(template);
    const manifest = require.resolve("sigilate/package.json");
    return join(dirname(manifest), require(manifest).bin.sigilate);
  } catch {
    return undefined;
  }
}

function serve(document) {
  const isTemplate = languages.match([{ language: "sigil" }, { pattern: OTHER_TEMPLATES }], document) > 0;
  if (!isTemplate || document.uri.scheme !== "file" || !workspace.isTrusted) return;
  const workspaceFolder = workspace.getWorkspaceFolder(document.uri);
  const folder = workspaceFolder?.uri ?? Uri.file(dirname(document.fileName));
  if (clients.has(folder.fsPath)) return;

  const module = findCommand(document.fileName);
  if (module === undefined) return warnOfMissingPackage(document);
  const args = ["lsp", ...workspace.getConfiguration("sigilate", folder).get("arguments")];
  const below = (pattern) => ({ scheme: "file", pattern: { baseUri: folder.toString(), pattern } });
  const client = new LanguageClient(
    "sigilate",
    "Sigilate",
    { module, args, transport: TransportKind.stdio, options: { cwd: folder.fsPath } },
    { documentSelector: [{ ...below("**/*"), language: "sigil" }, below(OTHER_TEMPLATES)], workspaceFolder },
  );
  clients.set(folder.fsPath, client);
  // The client itself tells the user why a server does not start.
  client.start().catch(() => {});
}

function warnOfMissingPackage({ languageId, fileName }) {
  if (hasWarned || languageId !== "sigil") return;
  hasWarned = true;
  window.showWarningMessage(
    `To check ${basename(fileName)}, install the package "sigilate" in its project, and run "Sigilate: Restart the Language Server".`,
  );
}

async function stop() {
  const stopping = Array.from(clients.values(), (client) => client.dispose());
  clients.clear();
  await Promise.allSettled(stopping);
}

async function restart() {
  await stop();
  workspace.textDocuments.forEach(serve);
}

exports.activate = ({ subscriptions }) => {
  subscriptions.push(
    commands.registerCommand("sigilate.restart", restart),
    workspace.onDidOpenTextDocument(serve),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("sigilate") && restart()),
  );
  workspace.textDocuments.forEach(serve);
};

exports.deactivate = stop;
