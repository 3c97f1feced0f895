import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createProtocolConnection } from "vscode-languageserver/node";

const COMMAND = fileURLToPath(new URL("../../dist/src/cli/main.js", import.meta.url));

/** Starts the built language server in a folder, and talks to it as an editor does. Names start at that folder. */
export async function startLanguageServer(folder, { flags = [], capabilities = {} } = {}) {
  const server = spawn(process.execPath, [COMMAND, "lsp", "--stdio", ...flags], { cwd: folder });
  const exited = once(server, "exit");
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const uriOf = (name) => (name.startsWith("untitled:") ? name : pathToFileURL(join(folder, name)).href);
  const versions = new Map();
  const listeners = new Set();
  const client = {
    uriOf,
    /** What the server has logged or shown, on standard error or through the protocol. */
    log: [],
    registrations: [],
    notify: (method, params) => connection.sendNotification(method, params),
    request: (method, name, params) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(name) }, ...params }),

    /** Resolves to the next diagnostics for the present version of a document. */
    diagnostics: (name) =>
      new Promise((resolve) => {
        listeners.add(function listener({ uri, version, diagnostics }) {
          if (uri !== uriOf(name) || version !== versions.get(name)) return;
          listeners.delete(listener);
          resolve(diagnostics);
        });
      }),

    /** Opens a document or replaces its text, or only `range` of that, without saving. */
    type(name, text, { range, languageId = "" } = {}) {
      const version = (versions.get(name) ?? 0) + 1;
      const textDocument = { uri: uriOf(name), version };
      versions.set(name, version);
      if (version > 1)
        client.notify("textDocument/didChange", { textDocument, contentChanges: [{ range, text }] });
      else client.notify("textDocument/didOpen", { textDocument: { ...textDocument, languageId, text } });
      return client.diagnostics(name);
    },

    close(name) {
      versions.delete(name);
      client.notify("textDocument/didClose", { textDocument: { uri: uriOf(name) } });
      return client.diagnostics(name);
    },

    /** Resolves to the server's exit code. */
    async stop() {
      if (server.exitCode === null) {
        await connection.sendRequest("shutdown");
        await client.notify("exit");
      }
      const [code] = await exited;
      connection.dispose();
      return code;
    },
  };

  server.stderr.on("data", (chunk) => client.log.push(String(chunk)));
  for (const method of ["window/logMessage", "window/showMessage"])
    connection.onNotification(method, ({ message }) => client.log.push(message));
  connection.onNotification("textDocument/publishDiagnostics", (params) => {
    for (const listener of listeners) listener(params);
  });
  connection.onRequest(
    "client/registerCapability",
    ({ registrations }) => void client.registrations.push(...registrations),
  );
  connection.onClose(() => connection.dispose());
  connection.listen();
  const rootUri = pathToFileURL(folder).href;
  client.initialized = await connection.sendRequest("initialize", { processId: null, rootUri, capabilities });
  await client.notify("initialized", {});
  return client;
}
