import type { Problem } from "../../diagnostics/problem.js";
import { binary, call, effect, failure, literal, text, when } from "../../ir/build.js";
import { raw, toJson, toText, urlEncode, usuallyEmpty } from "../../ir/common.js";
import type { RuntimeName } from "../../ir/functions.js";
import type { Expression, NodeOf, Statement } from "../../ir/nodes.js";
import { type Context, ESCAPERS, escapeWith, isPercentEncoded, jsonUnlessRaw } from "./escapers.js";
import { linksOrComments } from "./markup/conditional.js";
import { advance } from "./markup/index.js";
import { afterRaw, afterValue, endReference, isSettled, place } from "./placement.js";
import { withoutMissingComma } from "./srcset.js";
import { Refusal, type State, urlIn } from "./state.js";
import { merge, type States } from "./states.js";
import { inSurroundings } from "./surroundings.js";

type Output = NodeOf<"output">;

/** Their escapers print something for any value. */
const NEVER_EMPTY = new Set<Context | undefined>(["scriptValue", "jsonValue", "xmlComment"]);

/** What a value's escaping depends on, besides the states. */
export interface Site {
  /** The schemes that the option adds, joined by commas. */
  schemes: string;
  /** The texts that may follow the value. */
  following(): string[];
}

/** Adds the escaped `node` to `body`, and returns the states after it. */
export function escapeOutput(node: Output, states: States, body: Statement[], site: Site): States {
  if (isCallOf(node.value, raw.name)) {
    body.push({ ...node, value: call(toText, [node.value], node.span) });
    return merge(states.flatMap(afterRaw));
  }
  try {
    return escapeData(node, states, body, site);
  } catch (thrown) {
    if (!(thrown instanceof Refusal && isCallOf(node.value, usuallyEmpty.name))) throw thrown;
    body.push(failUnlessEmpty(node, thrown.problem));
    return states;
  }
}

function escapeData(node: Output, before: States, body: Statement[], site: Site): States {
  const { span } = node;
  // As in `?a=1&{{ $name }}=2`: the template means an ampersand.
  const afterAmpersand = linksOrComments(before).every((state) => state.reference === "&");
  const states = afterAmpersand ? before.map((state) => advance(state, "amp;").state) : before;
  const deciding = withoutMissingComma(linksOrComments(states));
  const { contexts, spaced } = place(deciding);
  const fitted = inSurroundings(contexts, deciding.map(endReference), site.following);
  const after = statesAfter(states, contexts[0]);

  if (afterAmpersand) body.push(text("amp;", span));
  if (spaced) body.push(text(" ", span));
  body.push({ ...node, value: escaped(node, fitted, site.schemes) });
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
  if (states.every(isSettled)) return states;
  const ifEmpty = NEVER_EMPTY.has(context) ? [] : states.filter(emptyMatters);
  return merge([...ifEmpty, ...states.map((state) => afterValue(state))]);
}

/** Whether what follows must also be right after an empty value. In some parts of a URL, that would spoil it. */
function emptyMatters(state: State): boolean {
  const url = urlIn(state);
  if (!url) return true;
  // A filter checks the scheme either way, and in `/{{ $language }}{{ $path }}` the path keeps its first slash.
  if (url.filter || url.part === "root" || url.part === "authority") return false;
  // A candidate's descriptor would be taken for its URL.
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

/** What the template has made JSON already is not encoded again. */
function asJson(value: Expression): Expression {
  if (value.kind === "conditional") {
    return { ...value, consequent: asJson(value.consequent), alternate: asJson(value.alternate) };
  }
  return isCallOf(value, toJson.name) ? value : call(jsonUnlessRaw, [value], value.span);
}
