// Splits a template into text and tags, without reading what is inside the tags.

import { unclosed } from "../../../diagnostics/catalogue/general.js";
import { unclosedTag } from "../../../diagnostics/catalogue/sigmath.js";
import type { Span } from "../../../diagnostics/problem.js";
import type { Tag, Text } from "../ast.js";
import { isSigil, spaceEnd, wordEnd } from "./characters.js";
import type { ParseState } from "./state.js";
import { closeOutsideBrackets } from "./tag-end.js";
import { closeAfterType } from "./type-text.js";
import { withWhitespace } from "./whitespace.js";

export interface TagToken extends Tag<"print" | "assign" | "include" | "open" | "close" | "comment"> {
  /** From the end of the name to the closing `~}}` or `}}`. If the tag is not closed, that may be a later tag's. */
  content: Span;
}

export type Token = TagToken | Text;

const TAG_NAME = /[\w-]*/y;
const COMMENT_END = /\*\/[ \t\r\n\f]*~?\}\}/g;
const VERBATIM_END = /\{\{~?[ \t\r\n\f]*\/verbatim[ \t\r\n\f]*~?\}\}/g;
const STRING_OR_BRACES = /"[^"]*"|'[^']*'|\{\{/g;

/** With `endsAtOpening`, a `{{` inside a tag ends that tag and starts the next. Without, only `}}` ends a tag. */
export function tokenize(state: ParseState, endsAtOpening: boolean): Token[] {
  return new Tokenizer(state, endsAtOpening).tokens();
}

class Tokenizer {
  readonly #text: string;
  /** These two remember searches, so that a file of unclosed tags takes linear time. */
  #nextClose = -1;
  #hasCommentEnd = true;

  constructor(
    private readonly state: ParseState,
    private readonly endsAtOpening: boolean,
  ) {
    this.#text = state.text;
  }

  tokens(): Token[] {
    const text = this.#text;
    const tokens: Token[] = [];
    let textStart = 0;
    let printedStart = 0;
    const addText = (end: number, printedEnd: number) => {
      const printed = { start: printedStart, end: Math.max(printedStart, printedEnd) };
      if (textStart < end) tokens.push({ kind: "text", span: { start: textStart, end }, printed });
    };
    for (let start = this.#find("{{", 0); start < text.length; ) {
      const tag = this.#tag(start);
      this.state.count(start, tag.span.end);
      const removed = withWhitespace(text, tag);
      addText(start, removed.start);
      tokens.push(tag);
      textStart = tag.span.end;
      printedStart = removed.end;
      const isVerbatim = tag.kind === "open" && tag.name === "verbatim";
      start = isVerbatim ? this.#verbatimEnd(tag) : this.#find("{{", textStart);
    }
    addText(text.length, text.length);
    return tokens;
  }

  #tag(start: number): TagToken {
    const text = this.#text;
    const trimsBefore = text[start + 2] === "~";
    const mark = spaceEnd(text, start + (trimsBefore ? 3 : 2));
    const [kind, markLength] = kindAt(text, mark);
    let from = mark + markLength;
    TAG_NAME.lastIndex = from;
    const name = kind === "open" || kind === "close" ? (TAG_NAME.exec(text)?.[0] ?? "") : "";
    from += name.length;

    const commentClose = kind === "comment" ? this.#commentClose(from) : undefined;
    const typeClose = kind === "open" && name === "data" ? closeAfterType(text, from) : undefined;
    // A comment may hold any text, and an import or a type has other strings than SigMath.
    const isForeign = kind === "comment" || (kind === "open" && name === "import") || typeClose !== undefined;
    // If the brackets do not match, the first "}}" ends the tag.
    if (this.#nextClose < from) this.#nextClose = this.#find("}}", from);
    const close =
      (isForeign ? (commentClose ?? typeClose) : closeOutsideBrackets(text, from)) ?? this.#nextClose;
    const faulty = kind === "comment" ? commentClose === undefined : close === text.length;
    if (faulty) {
      const problem = kind === "comment" ? unclosed('"{{/*"', '"*/}}"') : unclosedTag();
      this.state.reportStructural({ start, end: start + 2 }, problem);
    }

    const hasTilde = close > from && close < text.length && text[close - 1] === "~";
    const content = { start: from, end: hasTilde ? close - 1 : close };
    const end = (isForeign && !faulty) || !this.endsAtOpening ? close : this.#nextOpening(from, close);
    const closed = end === close && close < text.length;
    const span = { start, end: closed ? close + 2 : end };
    return { kind, name, span, content, trimsBefore, trimsAfter: closed && hasTilde, closed, faulty };
  }

  /** Finds a `{{` outside strings, which shows that the author left out a `}}`. Returns `end` if there is none. */
  #nextOpening(start: number, end: number): number {
    if (this.#find("{{", start) >= end) return end;
    for (const match of this.#text.slice(start, end).matchAll(STRING_OR_BRACES)) {
      if (match[0] === "{{") return start + match.index;
    }
    return end;
  }

  #commentClose(from: number): number | undefined {
    COMMENT_END.lastIndex = from;
    this.#hasCommentEnd &&= COMMENT_END.test(this.#text);
    return this.#hasCommentEnd ? COMMENT_END.lastIndex - 2 : undefined;
  }

  #verbatimEnd(tag: TagToken): number {
    VERBATIM_END.lastIndex = tag.span.end;
    const end = VERBATIM_END.exec(this.#text);
    if (end) return end.index;
    if (!tag.faulty) this.state.reportStructural(tag.span, unclosed("{{#verbatim}}", "{{/verbatim}}"));
    tag.faulty = true;
    return this.#text.length;
  }

  #find(braces: string, from: number): number {
    const found = this.#text.indexOf(braces, from);
    return found < 0 ? this.#text.length : found;
  }
}

function kindAt(text: string, at: number): [kind: TagToken["kind"], markLength: number] {
  if (text[at] === "#") return ["open", 1];
  if (text[at] === ">") return ["include", 1];
  if (text[at] === "/") return text[at + 1] === "*" ? ["comment", 2] : ["close", 1];
  return [isAssignment(text, at) ? "assign" : "print", 0];
}

function isAssignment(text: string, at: number): boolean {
  if (!isSigil(text[at])) return false;
  const nameEnd = wordEnd(text, at + 1);
  const next = spaceEnd(text, nameEnd);
  return nameEnd > at + 1 && text[next] === "=" && text[next + 1] !== "=" && text[next + 1] !== ">";
}
