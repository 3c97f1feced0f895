import { Compiler, type CompilerOptions } from "../compiler/compiler.js";
import type { DialectName } from "../dialects/names.js";
import type { EditorHost } from "./host.js";
import { Snapshot } from "./snapshot.js";

export interface WorkspaceOptions extends CompilerOptions {
  /** Default: the folder of each file. */
  root?: string;
  /** The names of the functions that every template may call. */
  functionNames?: string[];
  /** The specifier of the module that exports those functions. */
  functionsModule?: string;
}

/**
 * Lives as long as an editor. It never lists or loads a project: a question about a file reads only that file and
 * those that it names, and the compiler keeps each of them parsed until its text changes.
 *
 * @example
 * const workspace = new Workspace(host, {});
 * complete(workspace.open("page.sigil", "{{ upper"), 8);
 */
export class Workspace {
  readonly compiler: Compiler;

  constructor(
    readonly host: EditorHost,
    readonly options: WorkspaceOptions,
  ) {
    this.compiler = new Compiler(options);
  }

  /** `dialect` is for a file whose name does not choose one. */
  open(path: string, text: string, dialect?: DialectName): Snapshot {
    return new Snapshot(this, path, text, dialect);
  }
}
