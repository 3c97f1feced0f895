import { assignedShared } from "../../../../diagnostics/catalogue/sigmath.js";
import type { SharedVariable, Variable } from "../../ast.js";
import { isSigil } from "../characters.js";
import type { TagReader } from "../reader.js";

const ASSIGNMENT = /=(?![=>])/y;

/** Reads `$name`, `@name` or `$$name`. */
export function readVariable(reader: TagReader): Variable | SharedVariable | undefined {
  if (!isSigil(reader.text[reader.at])) return undefined;
  if (!reader.sees("$$")) return reader.variable("a value");
  const { span, name } = reader.variable("a name such as $$site", 2);
  if (reader.peek(ASSIGNMENT)) reader.report(span, assignedShared(name));
  return { kind: "shared", span, name };
}
