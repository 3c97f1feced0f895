import type { Expression } from "../../ast.js";
import type { TagReader } from "../reader.js";

/** Reads `(expression)`. */
export function readParenthesized(reader: TagReader): Expression | undefined {
  const start = reader.at;
  if (!reader.eat("(")) return undefined;
  const expression = reader.nested();
  reader.expect(")");
  return { kind: "parenthesized", span: reader.spanFrom(start), expression };
}

/** Reads `[item, …]`. */
export function readList(reader: TagReader): Expression | undefined {
  const start = reader.at;
  if (!reader.eat("[")) return undefined;
  const items = reader.items("]", () => reader.item());
  return { kind: "list", span: reader.spanFrom(start), items };
}
