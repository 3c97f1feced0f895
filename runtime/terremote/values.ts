import { chargeSteps } from "../limits/budget.js";
import { positional } from "../numbers/positional.js";
import { member } from "../values/member.js";
import { toText } from "../values/text.js";

/** Reads the key `name` if the data has it, and otherwise follows its dots as a path. */
export function terLookup(data: unknown, name: string): unknown {
  const whole = member(data, name);
  if (whole != null || !name.includes(".")) return whole;
  let value = data;
  for (const key of name.split(".")) {
    chargeSteps(1);
    value = member(value, key);
    if (value == null) break;
  }
  return value;
}

/** Converts booleans and numbers to text. Anything else is left to the escaper, so a raw value stays raw. */
export function terShow(value: unknown): unknown {
  if (typeof value === "boolean") return value ? "True" : "False";
  return typeof value === "number" ? positional(value) : value;
}

export function terText(value: unknown): string {
  return typeof value === "string" ? value : toText(terShow(value));
}
