import { bareWord } from "../../../../diagnostics/catalogue/sigmath.js";
import type { Expression } from "../../ast.js";
import type { TagReader } from "../reader.js";

/** Reads `name(argument, …)`. A name without brackets is a fault, and stays in the tree as a name. */
export function readCall(reader: TagReader): Expression | undefined {
  if (!reader.peekWord()) return undefined;
  const callee = reader.name("a function's name");
  if (!reader.eat("(")) {
    reader.report(callee.span, bareWord(callee.name, reader.ahead));
    return callee;
  }
  const args = reader.items(")", () => reader.item());
  return { kind: "call", span: reader.spanFrom(callee.span.start), callee, args };
}
