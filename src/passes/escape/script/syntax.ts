// Tracks what the tokens of a script so far imply about the next one.

import type { Outline } from "./outline.js";

/** Classifies the last token. */
export type Previous =
  /** The token is a `;` or a `{`, or the script has just started. */
  | "boundary"
  /** The token is `else`, `do`, or the `)` of an `if` or a loop. */
  | "header"
  /** The token is `if`, `while`, `for` or `with`. */
  | "control"
  /** The token is any other keyword or punctuator that an operand may follow. */
  | "operator"
  | "arrow"
  | "colon"
  | "dot"
  | "operand"
  /** The token is the output of `raw`, which counts as an operand. */
  | "raw"
  /**
   * The token is a name or a string that may end a declaration, a jump or an import. No operator can follow
   * those.
   */
  | "binding"
  /** The token is a `}`, which may end a statement or an expression. */
  | "brace"
  /** The token is a word that is sometimes a keyword and sometimes a name. */
  | "contextual";

export interface Syntax {
  module: boolean;
  /**
   * Lists the open brackets. Square ones change no token's meaning, so they are left out and need not match.
   */
  brackets: readonly ("(" | "header" | "{" | "${")[];
  previous: Previous;
  /** The last token is a word or a comma that a binding may follow. */
  binds: boolean;
  /** A line has ended since the last token. */
  newline: boolean;
  outline: Outline;
}

const words = (list: string) => list.split(" ");
const kind = (previous: Previous, list: string) => words(list).map((word) => [word, previous] as const);

/** These words are not parsed as ordinary names. */
export const KEYWORDS: ReadonlyMap<string, Previous> = new Map([
  ...kind("control", "if while for with"),
  ...kind("header", "else do"),
  ...kind("contextual", "await yield of async"),
  ...kind("operand", "this super null true false let using from"),
  ...kind("operator", "break case catch class const continue debugger default delete export extends finally"),
  ...kind("operator", "function import in instanceof new return switch throw try typeof var void"),
]);

const BINDERS = new Set(words("var let const using break continue import from"));
/** After the end of an expression or a block, these can only start a statement or a class's member. */
const STARTERS = new Set(words("if for while do var const let try switch return throw function class"));

const PUNCTUATORS: Record<string, Previous> = {
  ";": "boundary",
  "=>": "arrow",
  ":": "colon",
  ".": "dot",
  "?.": "dot",
  "]": "operand",
};

/** Checks whether a slash here would divide. Returns undefined if that takes a parse, and the parse fails. */
export function endsInOperand({ previous, newline, outline, module }: Syntax): boolean | undefined {
  if (previous === "brace" || previous === "contextual" || (previous === "binding" && newline)) {
    // The grammar allows a remainder wherever it allows a division.
    return outline.allows("%", module);
  }
  return previous === "operand" || previous === "raw" || previous === "binding";
}

function setPrevious(syntax: Syntax, previous: Previous, binds = false): void {
  syntax.previous = previous;
  syntax.binds = binds;
  syntax.newline = false;
}

function addToOutline({ outline, newline }: Syntax, token?: string, kind?: string): void {
  if (newline) outline.add("\n");
  if (token) outline.add(token, kind);
}

/** Takes a number, a string or a regular expression. */
export function takeLiteral(syntax: Syntax): void {
  addToOutline(syntax, '""', "_");
  setPrevious(syntax, syntax.binds ? "binding" : "operand");
}

export function takeRaw(syntax: Syntax): void {
  // With the line end, the placeholder also parses as a statement of its own.
  addToOutline(syntax, "_\n");
  setPrevious(syntax, "raw");
}

/** `word` may be short for a name that began in an earlier piece of text, and `spelling` is all of it. */
export function takeWord(syntax: Syntax, word: string, spelling: string): void {
  const { previous, outline } = syntax;
  const keyword = previous === "dot" ? undefined : KEYWORDS.get(word);
  addToOutline(syntax);
  if (STARTERS.has(word) && ["operand", "raw", "binding", "brace"].includes(previous)) outline.startClause();
  outline.add(spelling, keyword ? word : "_");
  if (word === "await" && previous === "control") setPrevious(syntax, "control");
  else if (keyword && keyword !== "operand") setPrevious(syntax, keyword, BINDERS.has(word));
  else setPrevious(syntax, syntax.binds ? "binding" : "operand", !!keyword && BINDERS.has(word));
}

export function takePunctuator(syntax: Syntax, token: string): void {
  const { brackets, outline, previous } = syntax;
  const innermost = brackets.at(-1);
  if (token === "(" || token === "{" || token === "${") {
    addToOutline(syntax);
    outline.open(token);
    syntax.brackets = [...brackets, token === "(" && previous === "control" ? "header" : token];
    setPrevious(syntax, token === "{" ? "boundary" : "operator");
  } else if (token === ")" || token === "}") {
    // An unmatched bracket is ignored, because it lies on a branch that gives no valid script.
    if (innermost && innermost.endsWith("{") === (token === "}")) {
      outline.close(token);
      syntax.brackets = brackets.slice(0, -1);
    }
    setPrevious(syntax, token === "}" ? "brace" : innermost === "header" ? "header" : "operand");
  } else {
    const next = token === "++" || token === "--" ? afterUpdate(syntax) : (PUNCTUATORS[token] ?? "operator");
    addToOutline(syntax, token.replace("/", "%"));
    if (token === ";" || (token === "," && !outline.spansCommas)) outline.startClause();
    setPrevious(syntax, next, token === "," && outline.spansCommas && innermost !== "(");
  }
}

/** A `++` ends an operand only if one stands before it on its line. */
function afterUpdate({ previous, newline }: Syntax): Previous {
  if (newline) return "operator";
  if (previous === "contextual") return previous;
  return previous === "operand" || previous === "raw" || previous === "binding" ? "operand" : "operator";
}

/** Takes the backtick at either end of a template literal. */
export function takeBacktick(syntax: Syntax): void {
  addToOutline(syntax, "`");
  setPrevious(syntax, "operand");
}
