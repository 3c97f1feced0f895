import type { Expression } from "../../ast.js";
import type { TagReader } from "../reader.js";

/** Reads any number of `.name` and `[index]` after an operand. */
export function readMembers(reader: TagReader, operand: Expression): Expression {
  const { start } = operand.span;
  let object = operand;
  for (;;) {
    if (!reader.sees("...") && reader.eat(".")) {
      reader.state.count(reader.at);
      const property = reader.name("a member's name");
      object = { kind: "member", span: reader.spanFrom(start), object, property };
    } else if (reader.eat("[")) {
      const index = reader.nested();
      reader.expect("]");
      object = { kind: "index", span: reader.spanFrom(start), object, index };
    } else {
      return object;
    }
  }
}
