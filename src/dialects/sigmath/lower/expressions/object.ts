import { CALLED_KEYS } from "../../../../../runtime/sigmath/objects.js";
import { call, record } from "../../../../ir/build.js";
import { mergeObjects } from "../../../../ir/common.js";
import { runtimeFunction } from "../../../../ir/functions.js";
import type * as ir from "../../../../ir/nodes.js";
import type { Entry } from "../../ast.js";
import type { Lowering } from "../lowering.js";

const unlessFunction = runtimeFunction("unlessFunction", "any", {
  takes: ["result"],
  cheap: true,
  returnsArgument: 0,
});

/** Returns the key of an entry that is not a spread. */
export function keyOf(entry: Exclude<Entry, { kind: "spread" }>): string {
  if (entry.kind === "shorthand") return entry.value.name.replace(/^[$@]+/, "");
  return entry.key.kind === "name" ? entry.key.name : entry.key.value;
}

/** Returns that key with its span. A shorthand is its own key. */
export function keyWithSpan(entry: Exclude<Entry, { kind: "spread" }>) {
  return { name: keyOf(entry), span: (entry.kind === "argument" ? entry.key : entry).span };
}

/**
 * Lowers an object's entries or an include's arguments. Without a spread the result is a record, in which
 * each key stands once. `mayBeMissing` turns `strict` off for the values.
 */
export function lowerEntries(entries: Entry[], lowering: Lowering, mayBeMissing = false): ir.Expression {
  const parts: ir.Expression[] = [];
  let written = new Map<string, ir.Expression>();
  for (const entry of entries) {
    const value = lowering.expression(entry.value, mayBeMissing);
    if (entry.kind === "spread") {
      if (written.size > 0) parts.push(record([...written]));
      parts.push(value);
      written = new Map();
    } else {
      const key = keyOf(entry);
      written.set(key, CALLED_KEYS.includes(key) ? call(unlessFunction, [value]) : value);
    }
  }
  if (parts.length === 0) return record([...written]);
  if (written.size > 0) parts.push(record([...written]));
  return call(mergeObjects, parts, entries.find(({ kind }) => kind === "spread")?.span);
}
