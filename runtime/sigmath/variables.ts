import { fail } from "../errors/error.js";
import { member } from "../values/member.js";

/** Maps names, with their sigils, to assigned values. Only a template that computes a name has such a table. */
type VariableTable = Map<string, unknown>;

export function variableTable(): VariableTable {
  return new Map();
}

export function remember<Value>(table: VariableTable, name: string, value: Value): Value {
  table.set(name, value);
  return value;
}

/** Reads a variable by a computed name. `scoped` holds the variables of the enclosing loops. */
export function fetchVariable(
  name: string,
  data: unknown,
  table: VariableTable,
  scoped: Record<string, unknown>,
): unknown {
  if (name[0] === "$") return table.has(name) ? table.get(name) : member(data, name.slice(1));
  if (name[0] === "@") return Object.hasOwn(scoped, name) ? scoped[name] : table.get(name);
  return fail("invalid-argument", `a variable's name starts with $ or @, unlike "${name.slice(0, 60)}"`);
}
