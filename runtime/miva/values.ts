// Miva Script has no declared types, so each operator converts its operands to numbers, text or conditions.

import { chargeArgument } from "../limits/budget.js";
import { markupText } from "../values/raw.js";
import { numberText, toText } from "../values/text.js";
import {
  descend,
  elementOf,
  entriesOf,
  hasNoMembers,
  indexAt,
  isList,
  isStructure,
  itemsOf,
} from "./aggregates.js";
import { percentEncode } from "./percent.js";
import { TextBuilder } from "./text-builder.js";

const LEADING_NUMBER = /^\s*[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/i;
const DIGITS_AND_PUNCTUATION = /^[!-@[-`{-~]*\s*$/;
const ZERO = /^\s*[-+]?(?:0+(?:\.0*)?|\.0+)\s*$/;

/** Returns a value as a number, or NaN. Digits and punctuation may follow the number, so `234-1` is 234. */
export function numeric(value: unknown): number {
  if (typeof value === "number") return value;
  if (isList(value) || isStructure(value)) return mivaIsNull(value) ? 0 : Number.NaN;
  const text = chargeArgument(mivaText(value));
  if (text === "") return 0;
  const number = LEADING_NUMBER.exec(text)?.[0];
  return number && DIGITS_AND_PUNCTUATION.test(text.slice(number.length)) ? Number(number) : Number.NaN;
}

export function mivaNumber(value: unknown): number {
  return typeof value === "number" ? value : numeric(value) || 0;
}

export function mivaInteger(value: unknown): number {
  return Math.trunc(mivaNumber(value)) || 0;
}

export function mivaText(value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return numberText(value);
  if (typeof value === "boolean") return value ? "1" : "0";
  return isList(value) || isStructure(value) ? mivaSerialize(value) : toText(value);
}

/** Converts a value to text, but keeps numbers and raw markup, which the escaper treats differently. */
export function mivaPrintable(value: unknown): unknown {
  return typeof value === "number" || markupText(value) !== undefined ? value : mivaText(value);
}

export function mivaIsNull(value: unknown): boolean {
  if (typeof value !== "object") return value === undefined || value === "";
  if (isList(value)) return itemsOf(value).length === 0;
  return isStructure(value) ? hasNoMembers(value) : mivaText(value) === "";
}

export function mivaTruth(value: unknown): boolean {
  if (typeof value === "string") return value > ":" || (value !== "" && !ZERO.test(chargeArgument(value)));
  if (typeof value !== "object") return Boolean(value);
  return isList(value) || isStructure(value) ? !mivaIsNull(value) : mivaTruth(mivaText(value));
}

/** Computes `ternary` where both values must be evaluated. */
export function mivaChoose(test: boolean, ifTrue: unknown, ifFalse: unknown): unknown {
  return test ? ifTrue : ifFalse;
}

/** Reads `list[index]`. */
export function mivaElement(list: unknown, index: unknown): unknown {
  return elementOf(list, mivaInteger(index));
}

/** Lists each value inside `value` after its path, as in `[1]:name=Ann,[2]:name=Bo`. */
export function mivaSerialize(value: unknown): string {
  const text = new TextBuilder();
  const visit = (item: unknown, path: string, depth: number): void => {
    if (isList(item)) {
      itemsOf(item).forEach(
        (child, at) => void visit(child, `${path}[${indexAt(item, at)}]`, descend(depth)),
      );
    } else if (isStructure(item)) {
      for (const [name, child] of entriesOf(item))
        visit(child, `${path}:${percentEncode(chargeArgument(name))}`, descend(depth));
    } else {
      text.add(`${text.isEmpty ? "" : ","}${path && `${path}=`}${percentEncode(mivaText(item))}`);
    }
  };
  visit(value, "", 0);
  return text.toString();
}
