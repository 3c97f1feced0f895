// The runtime escapes the attributes whose names come from data. It is told here where they stand.

import type { AttributeSyntax } from "../../../../runtime/attributes/from-data.js";
import { attrsOnElement, misplacedAttrs } from "../../../diagnostics/catalogue/escaping.js";
import { assign, call, literal, logical, output, read, text, variable, when } from "../../../ir/build.js";
import { runtimeFunction } from "../../../ir/functions.js";
import type { Expression, NodeOf, Statement } from "../../../ir/nodes.js";
import { advance } from "../markup/index.js";
import { placementFor } from "../placement.js";
import { describe, refuse, type State, UNKNOWN } from "../state.js";
import { merge, type States } from "../states.js";

/** Before escaping, a call has only the first argument. */
export const printAttributes = runtimeFunction("printAttributes", "string", { pure: false, cheap: true });

/** On these elements, one attribute can change what another or the content means. */
const SENSITIVE = /^(?:script|style|meta|set|animate(?:color|motion|transform)?|annotation-xml)$/;

function checkPlace(state: State): void {
  const { mode, tag, conditional, foreign, xml } = state;
  if ((mode !== "beforeName" && mode !== "afterName") || conditional !== undefined)
    refuse(misplacedAttrs(describe(state)));
  if (tag.includes(UNKNOWN)) refuse(attrsOnElement("an element whose name is not known while compiling"));
  const name = xml ? tag.slice(tag.indexOf(":") + 1) : tag;
  if (SENSITIVE.test(name) || (tag === "font" && foreign.length > 0)) refuse(attrsOnElement(`<${tag}>`));
}

/** Adds the statement that prints the attributes to `body`, and returns the states after it. */
export function escapeAttributes(
  { value, span }: NodeOf<"output">,
  before: States,
  body: Statement[],
  schemes: string,
): States {
  const after = (markup: string) => before.map((state) => advance(state, markup).state);
  const states = after(" ");
  for (const state of states) checkPlace(state);
  const [context] = placementFor(after(' a="')).contexts;
  const syntax: AttributeSyntax =
    context === "doubleQuoted" ? "html" : context === "xmlAttribute" ? "xml" : "markup";
  // If a condition chooses the element, `<object>` stands for it, because that has the strictest rules for URLs.
  const { tag } = states[0] as State;
  const element = states.every((state) => state.tag === tag) ? tag : "object";

  const markup = variable("markup");
  const attributes = (value as NodeOf<"call">).args[0] as Expression;
  const args = [attributes, ...[element, syntax, schemes].map(literal)];
  const printed = [text(" ", span), output(read(markup), span)];
  const test = logical("&&", attributes, assign(markup, call(printAttributes, args, span)));
  body.push(when(test, printed, [], span));
  // The last attribute may be a name alone, to which an "=" of the template's would give a value.
  return merge([...before, ...after(` ${UNKNOWN}`), ...after(' a=""')]);
}
