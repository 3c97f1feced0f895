import { chargeArgument, chargeLength } from "../limits/budget.js";
import { escapeAttribute } from "./escape.js";
import { type Argument, type ArgumentNames, argumentAt, type Frame } from "./frame.js";
import { wholeArgument } from "./head.js";
import { HIDDEN_TAGS, wikiHideTag, wikiShowTags } from "./tags.js";
import { wikiTrim } from "./text.js";

/** Gives `#tag`. The first argument is the content, with its spaces, and the later named ones are attributes. */
export function wikiElement(frame: Frame, written: string, names: ArgumentNames, values: Argument[]): string {
  const name = written.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  const content = names.length > 0 ? wholeArgument(names, values, 0) : undefined;
  const attributes = new Map<string, string>();
  for (const [index, key] of names.entries()) {
    if (index === 0 || key === undefined) continue;
    const value = wikiTrim(chargeArgument(argumentAt(values, index)));
    attributes.set(wikiTrim(chargeArgument(key)), value.replace(/^(?:["'](.+)["']|""|'')$/s, "$1"));
  }
  let element = `<${name}`;
  for (const [key, value] of attributes) element += ` ${escapeAttribute(key)}="${escapeAttribute(value)}"`;
  element += content === undefined ? "/>" : `>${content}</${name}>`;
  chargeLength(element.length);
  return HIDDEN_TAGS.includes(name) ? wikiHideTag(frame, name, wikiShowTags(frame, element)) : element;
}
