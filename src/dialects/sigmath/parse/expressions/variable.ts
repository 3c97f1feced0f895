import { assignedShared } from "../../../../diagnostics/catalogue/sigmath.js";
import type { Expression, SharedVariable, Variable } from "../../ast.js";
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

/** Reads a variable, or `@name => value`. Lowering refuses the latter anywhere but in a list function. */
export function readVariableOrLambda(reader: TagReader): Expression | undefined {
  const parameter = readVariable(reader);
  if (parameter?.kind !== "variable" || parameter.name[0] !== "@" || !reader.eat("=>")) return parameter;
  const value = reader.nested();
  return { kind: "lambda", span: reader.spanFrom(parameter.span.start), parameter, value };
}
