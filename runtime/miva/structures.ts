import { chargeSteps } from "../limits/budget.js";
import { entriesOf, isList, isStructure, List, mivaMember, ownStructure, share } from "./aggregates.js";
import { percentDecode } from "./percent.js";
import { change, type Key, mivaGet, mivaVariable, replace, Variable } from "./variables.js";

/** Serialized text is costly because each of its characters may open a structure. */
const STEPS_PER_LEVEL = 16;

/** A member that holds null counts as existing. */
export function mivaHasMember(structure: unknown, name: string): boolean {
  return mivaMember(structure, name.toLowerCase(), name) !== undefined;
}

export function mivaDeleteMember(structure: Variable, name: string): string {
  if (mivaHasMember(mivaGet(structure), name)) {
    change(structure, ownStructure, ({ members, spellings }) => {
      members.delete(name.toLowerCase());
      spellings?.delete(name.toLowerCase());
    });
  }
  return "";
}

export function mivaMemberNames(structure: unknown, names: Variable): number {
  const items = entriesOf(structure).map(([name]) => name);
  replace(names, new List(items));
  return items.length;
}

/** Copies the members that `target` lacks. */
export function mivaMerge(source: unknown, target: Variable): number {
  const entries = entriesOf(share(source));
  for (const [, value] of entries) share(value);
  change(target, ownStructure, (structure) => {
    for (const [name, value] of entries) if (!mivaHasMember(structure, name)) structure.set(name, value);
  });
  return 0;
}

export function mivaType(value: unknown): string {
  if (isList(value)) return "ARRAY";
  if (isStructure(value)) return "STRUCTURE";
  if (value == null) return "NULL";
  if (typeof value === "number") return Number.isInteger(value) ? "INTEGER" : "DOUBLE";
  return typeof value === "boolean" ? "INTEGER" : "STRING";
}

/** Reverses `mivaSerialize`. */
export function mivaDeserialize(text: string): unknown {
  if (!/^[[:]/.test(text)) return percentDecode(text);
  chargeSteps(text.length * STEPS_PER_LEVEL);
  const whole = mivaVariable();
  for (const pair of text.split(",")) {
    const [path = "", value = ""] = pair.split("=", 2);
    const keys = Array.from(
      path.matchAll(/\[(\d+)\]|:([^:[]*)/g),
      ([, index, name = ""]): Key => (index ? Number(index) : percentDecode(name)),
    );
    if (keys.length > 0) replace(new Variable(whole.cell, keys), percentDecode(value));
  }
  return mivaGet(whole);
}
