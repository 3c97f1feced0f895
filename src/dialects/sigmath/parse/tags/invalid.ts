import type { Statement } from "../../ast.js";
import type { Parser } from "../parser.js";
import type { TagToken } from "../tokenize.js";

/** Reads an unknown or misplaced tag. If an end tag could be its own, it becomes a block, so that is no second fault. */
export function readInvalid(parser: Parser, token: TagToken): Statement {
  const opening = { ...token, faulty: true };
  const isDivider = token.name === "else" || token.name === "catch";
  return !isDivider && parser.balance.mayBeBlock(token.name)
    ? parser.block("invalid", opening, () => [parser.branch(opening)])
    : parser.emptyBlock("invalid", opening, () => ({}));
}
