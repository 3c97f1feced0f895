// What the checker asks of TypeScript. Its compiler in JavaScript and its native one both answer this.

export interface Finding {
  start: number;
  end: number;
  code: number;
  /** The message, and then the reasons for it, from the most general on. */
  messages: string[];
}

export interface SyntaxNode {
  pos: number;
  end: number;
  forEachChild<Result>(visit: (node: SyntaxNode) => Result | undefined): Result | undefined;
}

export interface RawType {
  flags: number;
  /** The value of a literal type. */
  value?: unknown;
}

export interface RawSymbol {
  name: string;
  flags: number;
}

export interface RawChecker {
  getTypeAtLocation(node: SyntaxNode): RawType | undefined;
  getContextualType(node: SyntaxNode): RawType | undefined;
  getApparentType(type: RawType): RawType | undefined;
  getNonNullableType(type: RawType): RawType | undefined;
  getPropertiesOfType(type: RawType): readonly RawSymbol[];
  getIndexInfosOfType(type: RawType): readonly { keyType: RawType }[];
  getTypeOfSymbol(symbol: RawSymbol): RawType | undefined;
  getSignaturesOfType(type: RawType, kind: 0): readonly unknown[];
  typeToString(type: RawType): string;
}

export type TypeFlag =
  | "Any"
  | "Unknown"
  | "Never"
  | "Null"
  | "Undefined"
  | "Void"
  | "BooleanLike"
  | "StringLike"
  | "NumberLike"
  | "BigIntLike"
  | "Union";

/** A project's files at one moment. It is valid until the project loads another. */
export interface TypeScriptProgram {
  checker: RawChecker;
  /** Their values differ between versions. */
  typeFlags: Record<TypeFlag, number>;
  symbolFlags: Record<"Method" | "Optional", number>;
  syntaxErrors(path: string): Finding[];
  typeErrors(path: string): Finding[];
  syntaxOf(path: string): SyntaxNode;
  variantsOf(union: RawType): readonly RawType[];
  documentationOf(symbol: RawSymbol): string;
}

/** One `tsconfig.json`, and the TypeScript that is installed for it. */
export interface TypeScriptProject {
  /** Loads `roots` and what they import. `files` has the text of those that are not on disk, by absolute path. */
  load(roots: string[], files: ReadonlyMap<string, string>): TypeScriptProgram;
}

export interface CheckerHost {
  /** The absolute path of the module `library.js` beside this one, in the installed package. */
  readonly library: string;
  /** Makes a path of the compiler's absolute, with forward slashes. */
  absolute(path: string): string;
  /** Returns undefined if no TypeScript is installed for this file. */
  projectOf(path: string): Promise<TypeScriptProject | undefined>;
}
