import type { Statement } from "../../ast.js";
import { closesItself } from "../balance.js";
import { wordEnd } from "../characters.js";
import type { Parser } from "../parser.js";
import type { TagReader } from "../reader.js";
import type { TagToken } from "../tokenize.js";

/** Reads `{{#slot name /}}`, or `{{#slot name}} … {{/slot}}` with a fallback. The body's slot has no name. */
export function readSlot(parser: Parser, opening: TagToken): Statement {
  return closesItself(parser.state.text, opening)
    ? parser.emptyBlock("slot", opening, readHead)
    : parser.block("slot", opening, () => [parser.branch(opening, readHead)]);
}

function readHead(reader: TagReader) {
  const end = slotNameEnd(reader);
  const slot = end > reader.at ? reader.name("a slot's name", end) : undefined;
  reader.eat("/");
  return { slot };
}

/** Unlike other names, a slot's name may hold hyphens. */
export function slotNameEnd({ text, at }: TagReader): number {
  let end = wordEnd(text, at);
  while (text[end] === "-") end = wordEnd(text, end + 1);
  return end;
}
