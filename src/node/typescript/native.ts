// TypeScript 7, whose compiler is a native program with a client in JavaScript. The client of 7.0 was a preview,
// and differs in how it takes files and changes.

import type {
  Finding,
  RawChecker,
  RawSymbol,
  RawType,
  SyntaxNode,
  TypeScriptProgram,
} from "../../types/check/program.js";
import type { Changes, Engine, VirtualFiles } from "./engine.js";

interface RawDiagnostic {
  pos: number;
  end: number;
  code: number;
  text: string;
  messageChain?: RawDiagnostic[];
}

interface RawProject {
  checker: RawChecker & { getDocumentationCommentOfSymbol(symbol: RawSymbol): string };
  program: {
    getSourceFile(path: string): SyntaxNode;
    getSourceFileNames(): string[];
    getSyntacticDiagnostics(path: string): RawDiagnostic[];
    getSemanticDiagnostics(path: string): RawDiagnostic[];
  };
}

interface Snapshot {
  getProjects(): RawProject[];
  update(changes: object): Snapshot;
  dispose(): void;
}

interface Client {
  parseConfigFile(path: string): { fileNames: string[] };
  createSnapshot(changes: object): Snapshot;
  updateSnapshot(changes: object): Snapshot;
  close(): void;
}

/** The part of the modules `sync` and `fs` that is used here. 7.0 has no `serverFS`. */
export interface NativeLibrary {
  API: new (options: { cwd: string; fs: object }) => Client;
  TypeFlags: TypeScriptProgram["typeFlags"];
  SymbolFlags: TypeScriptProgram["symbolFlags"];
  serverFS?: { useOS: symbol };
}

const LEFT_TO_DISK = [
  "directoryExists",
  "getAccessibleEntries",
  "realpath",
  "stat",
  "writeFile",
  "removeFile",
];

const messagesOf = ({ text, messageChain = [] }: RawDiagnostic): string[] => [
  text,
  ...messageChain.flatMap(messagesOf),
];

const convert = (raw: RawDiagnostic): Finding => ({
  start: raw.pos,
  end: raw.end,
  code: raw.code,
  messages: messagesOf(raw),
});

export class NativeEngine implements Engine {
  readonly #client: Client;
  #snapshot: Snapshot | undefined;

  constructor(
    private readonly ts: NativeLibrary,
    virtual: VirtualFiles,
    cwd: string,
  ) {
    const fromDisk = ts.serverFS?.useOS;
    const fs = {
      ...(fromDisk && Object.fromEntries(LEFT_TO_DISK.map((name) => [name, fromDisk]))),
      readFile: (path: string) => virtual.get(path) ?? fromDisk,
      fileExists: (path: string) => virtual.has(path) || fromDisk,
    };
    this.#client = new ts.API({ cwd, fs });
  }

  filesOf(config: string): string[] {
    return this.#client.parseConfigFile(config).fileNames;
  }

  load(config: string, changes: Changes | undefined) {
    const [{ program, checker }] = this.#update(config, changes).getProjects() as [RawProject];
    return {
      checker,
      typeFlags: this.ts.TypeFlags,
      symbolFlags: this.ts.SymbolFlags,
      paths: program.getSourceFileNames(),
      syntaxErrors: (path: string) => program.getSyntacticDiagnostics(path).map(convert),
      typeErrors: (path: string) => program.getSemanticDiagnostics(path).map(convert),
      syntaxOf: (path: string) => program.getSourceFile(path),
      variantsOf: (union: RawType) => (union as RawType & { getTypes(): RawType[] }).getTypes(),
      documentationOf: (symbol: RawSymbol) => checker.getDocumentationCommentOfSymbol(symbol),
    };
  }

  close(): void {
    this.#client.close();
  }

  #update(config: string, changes: Changes | undefined): Snapshot {
    const previous = this.#snapshot;
    if (previous && changes && Object.values(changes).flat().length === 0) return previous;
    const [openProjects, files] = [[config], changes ?? { invalidateAll: true }];
    if (!this.ts.serverFS) this.#snapshot = this.#client.updateSnapshot({ openProjects, fileChanges: files });
    else if (previous) this.#snapshot = previous.update({ fileNotifications: files, ensurePrograms: true });
    else this.#snapshot = this.#client.createSnapshot({ openProjects });
    previous?.dispose();
    return this.#snapshot;
  }
}
