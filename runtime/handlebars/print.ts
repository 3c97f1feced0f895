// Turns values into text as Handlebars does, which is mostly as JavaScript does.

import { escapeFully } from "../escape/fully.js";
import { quickNumberText } from "../numbers/digits.js";
import type { Constant } from "../output/constants.js";
import { addText } from "../output/entries.js";
import { FULLY_ESCAPED } from "../output/layout.js";
import { recordVerbatim } from "../output/record.js";
import type { Tape } from "../output/tape.js";
import { markupText, Raw } from "../values/raw.js";

/** Prints a value without escaping. */
export function hbsText(value: unknown): string {
  // biome-ignore lint/style/useTemplate: unlike a template literal, `+` prefers `valueOf`, as Handlebars does
  return "" + (value ?? "");
}

/** Returns the markup of a `SafeString`, or of a value that is marked with `raw`. */
function safeText(value: unknown): string | undefined {
  const safe = value as { toHTML?: unknown } | undefined;
  return typeof safe?.toHTML === "function" ? `${safe.toHTML()}` : markupText(value);
}

/** Prints a value with Handlebars' seven escapes. */
export function hbsEscape(value: unknown): string {
  if (typeof value === "string") return escapeFully(value);
  return typeof value === "number" ? `${value}` : (safeText(value) ?? escapeFully(hbsText(value)));
}

/** Gives the same text as `hbsEscape`, and prints numbers faster. */
export function hbsQuickEscape(value: unknown): string {
  return isShortNumber(value) ? quickNumberText(value) : hbsEscape(value);
}

/** Records what `hbsEscape` prints. */
export function hbsRecord(tape: Tape, at: number, constant: Constant, value: unknown): number {
  if (typeof value === "string") return addText(tape, at, constant, FULLY_ESCAPED, value);
  return recordVerbatim(tape, at, constant, isShortNumber(value) ? value : hbsEscape(value));
}

/** Other numbers may need more than the 15 digits that the shared printers keep. */
function isShortNumber(value: unknown): value is number {
  return typeof value === "number" && ((value | 0) === value || ((value * 1000 + 0.5) | 0) / 1000 === value);
}

/** This has Handlebars' text in markup, and the value's JSON in a script. */
class Printable {
  readonly #value: unknown;

  constructor(value: unknown) {
    this.#value = value;
  }

  toString(): string {
    return hbsText(this.#value);
  }

  toJSON(): unknown {
    const value = this.#value as { toJSON?: unknown };
    return typeof value.toJSON === "function" ? value.toJSON() : value;
  }
}

/** Prepares a value for the escaper of the place where it lands. */
export function hbsPrintable(value: unknown): unknown {
  if (typeof value === "number" ? isShortNumber(value) : typeof value !== "object" || !value) return value;
  if (markupText(value) !== undefined) return value;
  const safe = safeText(value);
  return safe === undefined ? new Printable(value) : new Raw(safe);
}
