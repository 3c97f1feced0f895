// The language server. It translates between the protocol and the questions in ../index.ts.

import {
  type ClientCapabilities,
  CodeActionKind,
  type Connection,
  createConnection,
  DidChangeWatchedFilesNotification,
  FileChangeType,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import { isScript } from "../../dialects/shared/editor/paths.js";
import {
  complete,
  type Diagnostic,
  definition,
  diagnose,
  fixOf,
  format,
  hover,
  outline,
  type Snapshot,
} from "../index.js";
import type { WorkspaceOptions } from "../workspace.js";
import { toCompletions, toDiagnostic, toHover, toSymbol, toTextEdits } from "./convert.js";
import { Documents, type OpenTemplate } from "./documents.js";
import { Html } from "./html.js";
import { Positions } from "./positions.js";
import { Publisher } from "./publisher.js";
import { Types } from "./types.js";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [..."#$@%.:/<>\"'{&"] },
  hoverProvider: true,
  definitionProvider: true,
  documentSymbolProvider: true,
  documentFormattingProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
};

/** Serves an editor on standard input and output, until the editor ends the process. */
export function serve(options: WorkspaceOptions, version: string): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new Documents(connection, options, (uri) =>
    isScript(uri) ? publisher.refresh() : publisher.changed(uri),
  );
  const types = new Types(connection, options);
  const publisher = new Publisher(connection, documents, (snapshot) => diagnoseAll(snapshot, types));
  process.once("exit", () => types.host.close());

  connection.onInitialize(({ capabilities }) => {
    answerRequests(connection, documents, types, capabilities);
    connection.onInitialized(() => {
      if (!capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
      // A template can include or embed a file of any name.
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: "**/*" }] })
        .catch((error) => connection.console.warn(`Cannot watch files: ${error.message}`));
    });
    return { capabilities: CAPABILITIES, serverInfo: { name: "sigilate", version } };
  });
  connection.onDidChangeWatchedFiles(({ changes }) => {
    if (changes.some(({ uri, type }) => type === FileChangeType.Created && isScript(uri)))
      types.host.refresh();
    publisher.refresh();
  });
  // An editor that watches no files still shows what has changed on disk whenever a template is saved.
  connection.onDidSaveTextDocument(() => publisher.refresh());
  connection.listen();
}

async function diagnoseAll(snapshot: Snapshot, types: Types): Promise<Diagnostic[]> {
  return [...diagnose(snapshot), ...(await types.diagnose(snapshot))];
}

function answerRequests(
  connection: Connection,
  documents: Documents,
  types: Types,
  capabilities: ClientCapabilities,
): void {
  const html = new Html(capabilities);
  const about =
    <Request extends { textDocument: TextDocumentIdentifier }, Answer>(
      answer: (template: OpenTemplate, request: Request) => Answer,
    ) =>
    (request: Request) => {
      const template = documents.template(request.textDocument.uri);
      return template && answer(template, request);
    };

  connection.onCompletion(
    about(async (template, { position, context }) => {
      const { snapshot, positions } = template;
      const found = complete(snapshot, positions.offsetAt(position));
      if (found) return toCompletions(await types.complete(snapshot, found), positions);
      // The characters that start a name in a tag are plain text in HTML.
      return /[#$@%.{>]/.test(context?.triggerCharacter ?? "")
        ? undefined
        : html.complete(template, position);
    }),
  );

  connection.onHover(
    about(async (template, { position }) => {
      const { snapshot, positions } = template;
      const offset = positions.offsetAt(position);
      const found = hover(snapshot, offset, await types.hover(snapshot, offset));
      return found ? toHover(found, positions) : html.hover(template, position);
    }),
  );

  connection.onDefinition(
    about(({ snapshot, positions }, { position }) => {
      const found = definition(snapshot, positions.offsetAt(position));
      if (found === undefined) return undefined;
      const lines = found.path === snapshot.path ? positions : new Positions(found.text);
      return { uri: documents.uriOf(found.path), range: lines.rangeOf(found.span) };
    }),
  );

  connection.onDocumentSymbol(
    about(({ snapshot, positions }) => outline(snapshot).map((item) => toSymbol(item, positions))),
  );

  connection.onDocumentFormatting(
    about(({ snapshot, positions }) => toTextEdits(format(snapshot), positions)),
  );

  connection.onCodeAction(
    about(async ({ uri, snapshot, positions }, { range }) => {
      const [start, end] = [positions.offsetAt(range.start), positions.offsetAt(range.end)];
      const diagnostics = await diagnoseAll(snapshot, types);
      const touched = diagnostics.filter(({ span }) => span.start <= end && start <= span.end);
      return touched.flatMap((diagnostic) => {
        const fix = fixOf(snapshot, diagnostic);
        if (fix === undefined) return [];
        return {
          title: fix.title,
          kind: CodeActionKind.QuickFix,
          isPreferred: true,
          diagnostics: [toDiagnostic(diagnostic, positions, documents)],
          edit: { changes: { [uri]: toTextEdits(fix.edits, positions) } },
        };
      });
    }),
  );
}
