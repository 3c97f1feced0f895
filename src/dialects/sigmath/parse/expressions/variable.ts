import type { Variable } from "../../ast.js";
import { isSigil } from "../characters.js";
import type { TagReader } from "../reader.js";

/** Reads `$name` or `@name`. */
export function readVariable(reader: TagReader): Variable | undefined {
  return isSigil(reader.text[reader.at]) ? reader.variable("a value") : undefined;
}
