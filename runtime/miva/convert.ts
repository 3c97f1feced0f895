// These functions convert values to and from plain JavaScript and JSON.

import { chargeSteps } from "../limits/budget.js";
import { numberText } from "../values/text.js";
import { Aggregate, descend, entriesOf, isList, isStructure, itemsOf } from "./aggregates.js";
import { inPieces, TextBuilder } from "./text-builder.js";
import { mivaText } from "./values.js";
import { mivaGet, mivaSet, Variable } from "./variables.js";

/** JSON is costly because text such as `[[[` or `{},` makes an object every few characters. */
const STEPS_PER_JSON_CHARACTER = 2;

/** Converts a value for a host function, which gets plain objects and arrays without gaps. */
export function mivaExport(value: unknown): unknown {
  if (!(value instanceof Aggregate)) return value;
  // Each aggregate is converted once, because one that was doubled forty times has 2 ** 40 paths.
  const converted = new Map<Aggregate, unknown>();
  const convert = (item: unknown, depth: number): unknown => {
    if (!(item instanceof Aggregate)) return item;
    if (!converted.has(item)) {
      const copy = isList(item)
        ? itemsOf(item).map((child) => convert(child, descend(depth)))
        : Object.fromEntries(entriesOf(item).map(([name, child]) => [name, convert(child, descend(depth))]));
      converted.set(item, copy);
    }
    return converted.get(item);
  };
  return convert(value, 0);
}

/**
 * Converts the arguments of `mvt:do`. Variables arrive as references, because a store's functions assign to
 * them.
 */
export function mivaExportArguments(args: unknown[]): unknown[] {
  return args.map((argument) => mivaExport(argument instanceof Variable ? mivaGet(argument) : argument));
}

export const mivaCopyArguments = (values: unknown[]) => [...values];

/** Assigns each argument that the host has replaced to its variable. */
export function mivaImportArguments(args: unknown[], sent: unknown[], returned: unknown[]): void {
  args.forEach((argument, at) => {
    if (argument instanceof Variable && !Object.is(returned[at], sent[at])) mivaSet(argument, returned[at]);
  });
}

export function mivaEncodeJson(value: unknown, flags = ""): string {
  const pretty = /\bpretty\b/i.test(flags);
  const json = new TextBuilder();
  const newLine = (depth: number) => (pretty ? `\n${"\t".repeat(depth)}` : "");
  const visit = (item: unknown, depth: number): void => {
    const list = isList(item);
    if (!list && !isStructure(item)) {
      json.add(scalar(item));
      return;
    }
    const entries = list ? Array.from(itemsOf(item), (child) => ["", child] as const) : entriesOf(item);
    json.add(list ? "[" : "{");
    entries.forEach(([name, child], at) => {
      const label = list ? "" : `${scalar(name)}:${pretty ? " " : ""}`;
      json.add(`${at > 0 ? "," : ""}${newLine(depth + 1)}${label}`);
      visit(child, descend(depth));
    });
    json.add(`${entries.length > 0 ? newLine(depth) : ""}${list ? "]" : "}"}`);
  };
  visit(value, 0);
  return json.toString();
}

function scalar(value: unknown): string {
  if (typeof value === "number") return Number.isFinite(value) ? numberText(value) : "null";
  if (typeof value === "boolean" || value === null) return `${value}`;
  // Stores print this inside script elements, which `</script>` in a value would end.
  return `"${inPieces(mivaText(value), (piece) => JSON.stringify(piece).slice(1, -1).replaceAll("<", "\\u003C"))}"`;
}

export function mivaDecodeJson(text: string, output: Variable): boolean {
  chargeSteps(text.length * STEPS_PER_JSON_CHARACTER);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return false;
  }
  mivaSet(output, value);
  return true;
}
