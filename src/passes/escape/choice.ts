// `<input {{ if($on, "checked") }}>` prints no data: it chooses between texts that the template wrote.

import { characterReference } from "../../../runtime/escape/replace.js";
import { toText } from "../../../runtime/values/text.js";
import type { Span } from "../../diagnostics/problem.js";
import { output, text, when } from "../../ir/build.js";
import { raw } from "../../ir/common.js";
import type { Expression, Statement } from "../../ir/nodes.js";
import type { Pending } from "./attribute-value.js";
import type { Style } from "./embedded/style.js";
import { isBeforeQuery, isUrlStart, startUrl, type Url } from "./embedded/url.js";
import { isInName, type State, urlIn } from "./state.js";
import type { States } from "./states.js";

/** Lists the literals that a tag chooses among, and says whether it can also choose a call of `raw`. */
interface Choices {
  texts: string[];
  hasRaw: boolean;
}

function collect(value: Expression, choices: Choices): boolean {
  if (value.kind === "conditional")
    return collect(value.consequent, choices) && collect(value.alternate, choices);
  if (value.kind === "literal") choices.texts.push(toText(value.value));
  else if (value.kind === "call" && value.callee.name === raw.name) choices.hasRaw = true;
  else return false;
  return true;
}

/** Matches an origin or a folder without its last slash, which the next value may continue with a path. */
const BASE = /^(?:https?:\/\/[\w.:-]+)?(?:\/?[\w.~-])*$/;

function isOwnInUrl(urls: Url[], { texts, hasRaw }: Choices, next: Statement | undefined): boolean {
  const all = (pattern: RegExp) => texts.every((text) => pattern.test(text));
  if (urls.every((url) => url.holder === "srcset") && all(/^,? *$/)) return true;
  // A `raw` call must stay a value, so that the check of the whole URL can see that it is raw.
  if (hasRaw) return false;
  if (urls.some(({ part }) => part === "scheme" || part === "root")) {
    // Such literals print the same either way, but as text they would change how the next value is escaped.
    const spellsScheme = next?.kind === "text" && /^[\w+.-]*:/.test(next.text);
    if ((isData(next) && all(BASE)) || (!spellsScheme && all(/^[\w.~-]*$/))) return false;
  }
  return urls.every(isBeforeQuery) || (urls.some(isBeforeQuery) && all(/^(?:[?#&]|$)/));
}

function isOwnInStyle(state: State, choices: Choices, next: Statement | undefined): boolean {
  const { closer, url, tail } = state.embedded as Style;
  const holds = (pattern: RegExp) => choices.texts.some((text) => pattern.test(text));
  // A literal that would end the element, comment, URL or string around it is meant as content.
  if (holds(/<\//) || closer === "*/") return false;
  if (url || /^url\($/i.test(tail)) {
    return !holds(/[\s"'()\\]/) && isOwnInUrl([url ?? startUrl("style", true)], choices, next);
  }
  return !closer || !holds(new RegExp(`[${closer}\\n\\r\\f]|\\\\$`));
}

function isInStyle({ embedded, mode, conditional }: State): boolean {
  const isContent = mode === "value" || mode === "rawText" || mode === "text";
  return isContent && embedded?.language === "style" && conditional === undefined;
}

/** Checks whether the literals can only be meant as the template's own text here, and not as values. */
function isOwnText(states: States, choices: Choices, next: Statement | undefined): boolean {
  if (states.every((state) => isInName(state) && state.conditional === undefined)) {
    // After a bare "<", a literal that is more than words may be meant as text, and not as a tag's name.
    return (
      states.every(({ mode }) => mode !== "text") || choices.texts.every((text) => /^[-\w ]*$/.test(text))
    );
  }
  if (states.every(isInStyle)) return states.every((state) => isOwnInStyle(state, choices, next));
  // After an "&", a word of the template's own could be read as a character reference.
  if (states.some((state) => state.reference) && choices.texts.every((text) => BASE.test(text))) return false;
  const urls = states.map(urlIn);
  return urls.every((url) => url !== undefined) && isOwnInUrl(urls, choices, next);
}

/** Escapes what would end the attribute around the text, or be read as markup in an SVG style. */
function asMarkup(own: string, state: State): string {
  const url = urlIn(state);
  const decodes = state.mode === "text" ? !!state.code : url && (isUrlStart(url) || url.part === "list");
  const escaped = decodes ? own.replace(/&(?!#?\w+;)/g, characterReference) : own;
  const special = state.mode === "value" ? state.quote : state.mode === "text" && "<";
  return special ? escaped.replaceAll(special, characterReference) : escaped;
}

function branch(value: Expression, state: State, span: Span): Statement {
  if (value.kind === "literal") return text(asMarkup(toText(value.value), state), span);
  if (value.kind !== "conditional") return output(value, span);
  return when(
    value.test,
    [branch(value.consequent, state, span)],
    [branch(value.alternate, state, span)],
    span,
  );
}

/**
 * If the next statement only chooses among literals, turns it into an `if`, so that they are read as markup.
 */
export function readChoice(pending: Pending, states: States): void {
  const node = pending.at(-1) as Statement;
  if (node.kind !== "output" || (node.value.kind !== "conditional" && node.value.kind !== "literal")) return;
  const choices: Choices = { texts: [], hasRaw: false };
  if (collect(node.value, choices) && isOwnText(states, choices, pending.at(-2))) {
    pending[pending.length - 1] = branch(node.value, states[0] as State, node.span);
  }
}

function isData(node: Statement | undefined): boolean {
  return node?.kind === "output" && !collect(node.value, { texts: [], hasRaw: false });
}
