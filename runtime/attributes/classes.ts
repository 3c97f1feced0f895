import { chargeArgument, chargeLength, chargeSteps } from "../limits/budget.js";
import { isFilled } from "../values/filled.js";
import { itemsOf, keysOf } from "../values/loop.js";
import { isPrintable, toText } from "../values/text.js";

/** Returns the class names in a text, a list or an object, each after a space. */
export function spacedClasses(value: unknown): string {
  if (value === true || !isFilled(value)) return "";
  if (typeof value !== "object" || isPrintable(value as object))
    return spacedNames(chargeArgument(toText(value)));
  const keys = keysOf(value);
  let names = "";
  let index = 0;
  for (const item of itemsOf(value)) {
    const more = !keys ? spacedClasses(item) : isFilled(item) ? spacedClasses(toText(keys[index])) : "";
    index++;
    chargeSteps(1);
    chargeLength(more.length);
    names += more;
  }
  return names;
}

const SPACES = /[\t\n\f\r ]+/g;
const ODD_SPACE = /[\t\n\f\r]|^ | $| {2}/;

function spacedNames(text: string): string {
  const names = ODD_SPACE.test(text) ? text.replace(SPACES, " ").replace(/^ | $/g, "") : text;
  return names && ` ${names}`;
}

export function withoutFirstSpace(spaced: string): string {
  return spaced.slice(1);
}
