import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type Connection, TextDocuments } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { DIALECT_NAMES, EXTENSIONS } from "../../dialects/names.js";
import { isScript } from "../../dialects/shared/editor/paths.js";
import { withSlashes } from "../../node/paths.js";
import { type Snapshot, Workspace } from "../index.js";
import type { WorkspaceOptions } from "../workspace.js";
import { Files } from "./files.js";
import { Positions } from "./positions.js";

/** A template as it stands in the editor at one moment. */
export interface OpenTemplate {
  uri: string;
  version: number;
  snapshot: Snapshot;
  positions: Positions;
}

/** A document that was never saved, or lies on another host, has no path. It counts as a file in the working folder. */
export function pathOf(uri: string): string {
  try {
    return withSlashes(fileURLToPath(uri));
  } catch {
    return withSlashes(resolve(encodeURIComponent(uri)));
  }
}

/** The documents that the editor has open. */
export class Documents {
  readonly workspace: Workspace;
  readonly #open = new TextDocuments(TextDocument);

  /** `onChange` is told of each document that is opened, edited or closed. */
  constructor(connection: Connection, options: WorkspaceOptions, onChange: (uri: string) => void) {
    const files = new Files(options);
    this.workspace = new Workspace(files, options);
    this.#open.onDidChangeContent(({ document }) => {
      files.unsaved.set(pathOf(document.uri), document.getText());
      onChange(document.uri);
    });
    this.#open.onDidClose(({ document: { uri } }) => {
      files.unsaved.delete(pathOf(uri));
      this.workspace.compiler.forget(pathOf(uri));
      onChange(uri);
    });
    this.#open.listen(connection);
  }

  get uris(): string[] {
    return this.#open.keys();
  }

  /** Undefined for a closed document, and for a script, which is open only so that its unsaved text is used. */
  template(uri: string): OpenTemplate | undefined {
    const document = this.#open.get(uri);
    if (document === undefined || isScript(uri)) return undefined;
    const { languageId, version } = document;
    const text = document.getText();
    const dialect = EXTENSIONS.get(languageId) ?? DIALECT_NAMES.find((name) => name === languageId);
    const snapshot = this.workspace.open(pathOf(uri), text, dialect);
    return { uri, version, snapshot, positions: new Positions(snapshot.text, text.startsWith("\ufeff")) };
  }

  /** Editors spell one URI in different ways, so an open document keeps the spelling that it came with. */
  uriOf(path: string): string {
    return this.uris.find((uri) => pathOf(uri) === path) ?? pathToFileURL(path).href;
  }
}
