import { capturedOutsideText } from "../../diagnostics/catalogue/components.js";
import type { Problem } from "../../diagnostics/problem.js";
import { binary, call, effect, failure, literal, text, when } from "../../ir/build.js";
import { raw, toJson, toText, urlEncode, usuallyEmpty } from "../../ir/common.js";
import type { RuntimeName } from "../../ir/functions.js";
import type { Expression, NodeOf, Statement } from "../../ir/nodes.js";
import { escapeAttributes, printAttributes } from "./attributes/from-data.js";
import {
  type Context,
  ESCAPERS,
  escapeWith,
  headingLevel,
  isPercentEncoded,
  jsonUnlessRaw,
} from "./escapers.js";
import { linksOrComments } from "./markup/conditional.js";
import { advance } from "./markup/index.js";
import { afterRaw, afterValue, endReference, isUnchangedByValue, placementFor } from "./placement.js";
import { withoutMissingComma } from "./srcset.js";
import { BETWEEN_ELEMENTS, describe, Refusal, refuse, type State, urlIn } from "./state.js";
import { merge, type States } from "./states.js";
import { inSurroundings } from "./surroundings.js";

type Output = NodeOf<"output">;

/** The escapers of these contexts print something for any value. */
const NEVER_EMPTY = new Set<Context | undefined>(["scriptValue", "jsonValue", "xmlComment"]);

/** Holds what a value's escaping depends on, besides the states. */
export interface OutputSettings {
  /** These are the URL schemes that the option adds, joined by commas. */
  schemes: string;
  /** Returns the texts that may follow the value. */
  following(): string[];
}

/** Adds the escaped `node` to `body`, and returns the states after it. */
export function escapeOutput(
  node: Output,
  states: States,
  body: Statement[],
  settings: OutputSettings,
): States {
  if (isCallOf(node.value, raw.name)) {
    body.push({ ...node, value: call(toText, [node.value], node.span) });
    return merge(states.flatMap(afterRaw));
  }
  if (node.value.kind === "read" && node.value.variable.holdsMarkup) {
    const where = states.map(describe).find((place) => place !== BETWEEN_ELEMENTS);
    if (where) refuse(capturedOutsideText(where));
  }
  if (isCallOf(node.value, printAttributes.name))
    return escapeAttributes(node, states, body, settings.schemes);
  if (isHeadingLevel(node, states, settings)) {
    body.push({ ...node, value: call(headingLevel, [node.value], node.span) });
    // All levels are read alike.
    return states.map((state) => advance(state, "1").state);
  }
  try {
    return escapeData(node, states, body, settings);
  } catch (thrown) {
    if (!(thrown instanceof Refusal && isCallOf(node.value, usuallyEmpty.name))) throw thrown;
    body.push(failUnlessEmpty(node, thrown.problem));
    return states;
  }
}

/** Checks for the value in `<h{{ $level }}>` or in its end tag. */
function isHeadingLevel({ value }: Output, states: States, settings: OutputSettings): boolean {
  const isAfterH = ({ mode, tag, conditional }: State) =>
    mode === "tagName" && (tag === "h" || tag === "/h") && conditional === undefined;
  if (!states.every(isAfterH) || isCallOf(value, usuallyEmpty.name)) return false;
  return !settings.following().some((next) => /^[\w:.-]/.test(next));
}

function escapeData(node: Output, before: States, body: Statement[], settings: OutputSettings): States {
  const { span } = node;
  // In `?a=1&{{ $name }}=2`, the template means an ampersand and not the start of a character reference.
  const afterAmpersand = linksOrComments(before).every((state) => state.reference === "&");
  const states = afterAmpersand ? before.map((state) => advance(state, "amp;").state) : before;
  const relevant = withoutMissingComma(linksOrComments(states));
  const { contexts, spaced } = placementFor(relevant);
  const fitted = inSurroundings(contexts, relevant.map(endReference), settings.following);
  const after = statesAfter(states, contexts[0]);

  if (afterAmpersand) body.push(text("amp;", span));
  if (spaced) body.push(text(" ", span));
  body.push({ ...node, value: escaped(node, fitted, settings.schemes) });
  return after;
}

function escaped({ value, span }: Output, contexts: Context[], schemes: string): Expression {
  const encoded = isPercentEncoded(contexts[0]) && isEncoded(value);
  let result = value;
  for (const context of encoded ? contexts.slice(1) : contexts) {
    for (const escaper of ESCAPERS[context]) {
      result = escaper === jsonUnlessRaw ? asJson(result) : escapeWith(escaper, result, schemes, span);
    }
  }
  return result;
}

function statesAfter(states: States, context: Context | undefined): States {
  if (states.every(isUnchangedByValue)) return states;
  const ifEmpty = NEVER_EMPTY.has(context) ? [] : states.filter(emptyMatters);
  return merge([...ifEmpty, ...states.map((state) => afterValue(state))]);
}

/**
 * Checks whether the escaping after a value must also be right if the value is empty. In some parts of a URL,
 * allowing for that would encode too much.
 */
function emptyMatters(state: State): boolean {
  const url = urlIn(state);
  if (!url) return true;
  // A filter checks the scheme either way, and in `/{{ $language }}{{ $path }}` the path keeps its first slash.
  if (url.filter || url.part === "root" || url.part === "authority") return false;
  // After an empty URL in a srcset, the descriptor would be taken for the URL.
  return url.holder !== "srcset" || url.part !== "scheme";
}

function failUnlessEmpty({ value, span }: Output, problem: Problem): Statement {
  const prints = binary("!==", call(toText, [value], span), literal(""));
  return when(prints, [effect(failure(problem, span), span)], [], span);
}

export function isCallOf(value: Expression, name: RuntimeName): boolean {
  if (value.kind === "assign") return isCallOf(value.value, name);
  return value.kind === "call" && value.callee.name === name;
}

function isEncoded(value: Expression): boolean {
  if (value.kind === "conditional") return isEncoded(value.consequent) && isEncoded(value.alternate);
  return value.kind === "literal" ? value.value === "" : isCallOf(value, urlEncode.name);
}

/** Converts a value to JSON, unless the template has done so already. */
function asJson(value: Expression): Expression {
  if (value.kind === "conditional") {
    return { ...value, consequent: asJson(value.consequent), alternate: asJson(value.alternate) };
  }
  return isCallOf(value, toJson.name) ? value : call(jsonUnlessRaw, [value], value.span);
}
