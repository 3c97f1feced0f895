import { bracesInString, unclosedString } from "../../../../diagnostics/catalogue/sigmath.js";
import type { Expression, StringLiteral } from "../../ast.js";
import type { TagReader } from "../reader.js";

const NUMBER = /\d+(?:\.\d+)?/y;

/** How far after a tag's end to look for the quote of a string that holds "}}". */
const LOOKAHEAD = 200;

export function readNumber(reader: TagReader): Expression | undefined {
  const digits = reader.peek(NUMBER);
  return digits ? { kind: "number", span: reader.advance(reader.at + digits.length), digits } : undefined;
}

export function readBoolean(reader: TagReader): Expression | undefined {
  const start = reader.at;
  const value = reader.eatKeyword("true");
  return value || reader.eatKeyword("false")
    ? { kind: "boolean", span: reader.spanFrom(start), value }
    : undefined;
}

export function readString(reader: TagReader): StringLiteral | undefined {
  const { text, at: start } = reader;
  const quote = text[start];
  if (quote !== '"' && quote !== "'") return undefined;
  const close = text.indexOf(quote, start + 1);
  if (close >= 0)
    return { kind: "string", span: reader.advance(close + 1), value: text.slice(start + 1, close) };

  const after = reader.state.text.slice(text.length, text.length + LOOKAHEAD);
  const isClosedLater = /^[^\r\n{<]*/.exec(after)?.[0].includes(quote);
  reader.report({ start, end: text.length }, isClosedLater ? bracesInString() : unclosedString(quote));
  const span = reader.advance(text.length);
  return { kind: "string", span, value: text.slice(start + 1, span.end) };
}
