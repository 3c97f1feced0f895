// A browser only checks whether `checked` is present, so `checked="{{ $on }}"` is left out when its value is
// empty.

import { isBooleanAttribute } from "../../../runtime/escape/attribute-names.js";
import { assign, call, read, text, variable, when } from "../../ir/build.js";
import { isFilled, usuallyEmpty } from "../../ir/common.js";
import type { NodeOf } from "../../ir/nodes.js";
import { type Pending, putBack, splitText } from "./attribute-value.js";
import { isCallOf } from "./output.js";
import type { State } from "./state.js";
import type { States } from "./states.js";

const SPACE = /[\t\n\f\r ]/;

function isAtBooleanValue(state: State): boolean {
  const isOutside = state.xml || state.conditional !== undefined;
  return (
    !isOutside &&
    (state.mode === "beforeValue" || state.quote !== "") &&
    isBooleanAttribute(state.tag, state.attribute)
  );
}

/** These outputs are under a condition already, and must not get another when they are read again. */
export const conditionalOutputs = new WeakSet<object>();

/**
 * If `node` ends where a boolean attribute's only value starts, puts the whole attribute back in `pending`
 * under a condition, and returns true. `states` are the states after `node`.
 */
export function makeOptional(node: NodeOf<"text">, states: States, pending: Pending): boolean {
  const [value, after] = [pending.at(-1), pending.at(-2)];
  if (value?.kind !== "output" || conditionalOutputs.has(value) || !states.every(isAtBooleanValue))
    return false;
  if (isCallOf(value.value, usuallyEmpty.name)) return false;

  const { attribute, quote } = states[0] as State;
  const name = node.text.search(new RegExp(`${attribute}\\s*=\\s*${quote}$`, "i"));
  const rest = after?.kind === "text" ? after.text : undefined;
  const ends = quote ? rest?.startsWith(quote) : !after || /^(?:[\t\n\f\r >]|\/>)/.test(rest ?? "");
  if (name < 0 || !ends) return false;

  // The space before the name is left out too, unless it is needed to end the previous attribute.
  const isSeparated = /[\t\n\f\r >]/.test(rest?.charAt(quote.length) ?? "");
  let start = name;
  while (isSeparated && SPACE.test(node.text.charAt(start - 1))) start--;

  const [head, opening] = splitText(node, start);
  const held = variable(attribute);
  const output = { ...value, value: read(held) };
  conditionalOutputs.add(output);
  const whole = quote ? [opening, output, text(quote, value.span)] : [opening, output];
  pending.pop();
  if (after?.kind === "text") pending[pending.length - 1] = splitText(after, quote.length)[1];
  putBack(pending, [
    head,
    when(call(isFilled, [assign(held, value.value)], value.span), whole, [], value.span),
  ]);
  return true;
}
