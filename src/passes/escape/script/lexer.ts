// Reads a script piece by piece. What it keeps between pieces is small, so that the states after different
// branches become equal again. It checks no syntax: an invalid script runs nothing.

import { Outline } from "./outline.js";
import {
  endsInOperand,
  KEYWORDS,
  type Syntax,
  takeBacktick,
  takeLiteral,
  takePunctuator,
  takeWord,
} from "./syntax.js";

export interface Lexer extends Syntax {
  /** Says which token is open. `class` and `flags` are parts of a regular expression. */
  inside: "code" | '"' | "'" | "`" | "//" | "/*" | "regex" | "class" | "flags";
  /**
   * If more text could lengthen the last token or escape, this is a short form of it. It is read again with
   * that text.
   */
  tail: string;
}

const MAX_DEPTH = 200;

const SPACE = /\s*/y;
const LINE_END = /[\n\r\u2028\u2029]/;
const NUMBER = /0[box][\da-f_]*n?|0[0-7]+(?!\d)|(?:\d[\d_]*\.?|\.(?=\d))[\d_]*(?:e[+-]?[\d_]*)?n?/iy;
const WORD = /(?:[^\s\0-"%-/:-@[\]^`{-\x7f]+|(?<=\\u)\{\w*\}?)+/y;
const PUNCTUATOR = /\.\.\.|\?\.(?!\d)|=>|\+\+|--|[=!]==?|(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^<>])=?|./sy;
/** Matches an end of the text that the next character may turn into another punctuator, or into a comment. */
const PARTIAL_PUNCTUATOR = /(?:<!-?|\.\.?|\?\.|[=!]=?|\+\+?|--?|\*\*?|<<?|>{1,3}|&&?|\|\|?|\?\??|[/%^])$/y;
const FLAGS = /\w*/y;

const OPEN_ESCAPE = String.raw`\\(?:x\w?|u\w{0,3}|u\{\w{0,6}|\r|)`;
const inString = (closers: string, open = OPEN_ESCAPE) =>
  new RegExp(String.raw`(?<open>(?:${open})$)|\\(?:\r\n|.)|${closers}`, "gs");

/**
 * Matches the markers that matter in each kind of open token. The group `open` is a marker that the text ends
 * inside.
 */
const MARKERS = {
  '"': inString('["\n\r]'),
  "'": inString("['\n\r]"),
  "`": inString("`|\\$\\{", `${OPEN_ESCAPE}|\\$`),
  "//": /[\n\r\u2028\u2029]/g,
  "/*": /\*\/|[\n\r\u2028\u2029]|(?<open>\*$)/g,
  regex: /\\.|[/[\n\r\u2028\u2029]|(?<open>\\$)/g,
  class: /\\.|[\]\n\r\u2028\u2029]|(?<open>\\$)/g,
};

export function startLexer(module: boolean): Lexer {
  const outline = new Outline();
  return {
    module,
    brackets: [],
    previous: "boundary",
    binds: false,
    newline: true,
    outline,
    inside: "code",
    tail: "",
  };
}

/** Returns the state after `text`, or undefined if the text cannot be followed. */
export function tokenize(from: Lexer, text: string): Lexer | undefined {
  const scanner = new Scanner(from, text);
  return scanner.read() ? scanner.lexer : undefined;
}

class Scanner {
  readonly lexer: Lexer;
  readonly #input: string;
  /** The new text starts at this offset of the input. */
  readonly #start: number;
  #offset = 0;

  constructor(from: Lexer, text: string) {
    this.lexer = { ...from, outline: from.outline.copy(), tail: "" };
    this.#input = from.tail + text;
    this.#start = from.tail.length;
  }

  /** Reads all the input, and returns whether it could be followed. */
  read(): boolean {
    while (!this.#done) {
      const { inside, brackets } = this.lexer;
      if (inside === "flags") this.#flags();
      else if (!(inside === "code" ? this.#token() : this.#content(MARKERS[inside]))) return false;
      if (brackets.length > MAX_DEPTH) return false;
    }
    return true;
  }

  get #done(): boolean {
    return this.#offset >= this.#input.length;
  }

  #take(pattern: RegExp): string {
    pattern.lastIndex = this.#offset;
    const token = pattern.exec(this.#input)?.[0] ?? "";
    this.#offset += token.length;
    return token;
  }

  #token(): boolean {
    const { lexer } = this;
    if (LINE_END.test(this.#take(SPACE))) lexer.newline = true;
    if (this.#done || this.#comment() || this.#number() || this.#word()) return true;
    lexer.tail = this.#take(PARTIAL_PUNCTUATOR);
    return lexer.tail !== "" || this.#punctuator();
  }

  #comment(): boolean {
    const { lexer } = this;
    // `#!` is valid nowhere but at the start. The markers of HTML's comments are operators in a module.
    const opener = this.#take(
      lexer.module ? /\/[/*]|#!/y : lexer.newline ? /\/[/*]|#!|<!--|-->/y : /\/[/*]|<!--/y,
    );
    if (opener) lexer.inside = opener === "/*" ? opener : "//";
    return opener !== "";
  }

  #number(): boolean {
    const number = this.#take(NUMBER);
    if (number && this.#done) this.lexer.tail = shortNumber(number);
    else if (number) takeLiteral(this.lexer);
    return number !== "";
  }

  #word(): boolean {
    const { lexer } = this;
    const isResumed = this.#offset < this.#start;
    const word = this.#take(WORD);
    if (!word) return false;
    const spelling = isResumed ? lexer.outline.unfinished + word.slice(this.#start) : word;
    if (this.#done) {
      lexer.tail = shortWord(word);
      lexer.outline.unfinished = spelling;
    } else {
      takeWord(lexer, word, spelling);
    }
    return true;
  }

  #punctuator(): boolean {
    const { lexer } = this;
    if (this.#input[this.#offset] === "/") {
      const divides = endsInOperand(lexer);
      if (divides === undefined) return false;
      if (!divides) {
        this.#offset++;
        takeLiteral(lexer);
        lexer.inside = "regex";
        return true;
      }
    }
    const token = this.#take(PUNCTUATOR);
    if (token === '"' || token === "'" || token === "`") {
      (token === "`" ? takeBacktick : takeLiteral)(lexer);
      lexer.inside = token;
    } else {
      if (token === "}" && lexer.brackets.at(-1) === "${") lexer.inside = "`";
      takePunctuator(lexer, token);
    }
    return true;
  }

  /** Reads to the next marker in a string, a comment or a regular expression. */
  #content(markers: RegExp): boolean {
    const { lexer } = this;
    markers.lastIndex = this.#offset;
    const found = markers.exec(this.#input);
    this.#offset = found ? markers.lastIndex : this.#input.length;
    lexer.tail = found?.groups?.open ?? "";
    if (!found || lexer.tail || found[0].startsWith("\\")) return true;
    const [marker] = found;
    if (LINE_END.test(marker)) {
      lexer.newline = true;
      if (lexer.inside === "//") lexer.inside = "code";
      return lexer.inside === "code" || lexer.inside === "/*";
    }
    if (marker === "`") takeBacktick(lexer);
    if (marker === "${") takePunctuator(lexer, marker);
    lexer.inside = marker === "[" ? "class" : marker === "]" ? "regex" : marker === "/" ? "flags" : "code";
    return true;
  }

  #flags(): void {
    this.#take(FLAGS);
    if (!this.#done) this.lexer.inside = "code";
  }
}

const KEYWORD_LIST = [...KEYWORDS.keys()];

/**
 * Gives all names that cannot become a keyword one form. Otherwise a loop that prints `true` or `false` would
 * spell a new name, and so make a new state, in every round.
 */
function shortWord(word: string): string {
  if (word === "#" || KEYWORD_LIST.some((keyword) => keyword.startsWith(word))) return word;
  return `_${/\\(?:u\{?)?(?=\w*$)/.exec(word)?.[0] ?? ""}`;
}

function shortNumber(number: string): string {
  if (/^0[box]/i.test(number)) return number.slice(0, 2);
  return /^0[0-7]*$/.test(number) ? number.slice(0, 2) : number.replace(/[\d_]+/g, "1");
}
