// Works out a value's placement, which says how it is escaped, and the parser's state after the value.

import * as refusals from "../../diagnostics/catalogue/escaping.js";
import { embeddedAfterValue, embeddedPlacement, feedEmbedded, type Placement } from "./embedded/index.js";
import { type Context, commonContext, isInert } from "./escapers.js";
import { ESCAPABLE_TEXT, isControlledAttribute } from "./markup/elements.js";
import { decodeReferences } from "./markup/references.js";
import { extendName, refuse, type State, UNKNOWN } from "./state.js";
import type { States } from "./states.js";

/** Returns the placement that is right in every one of `states`. */
export function placementFor(states: States): Placement {
  const placements = states.map((state) => placementIn(endReference(state)));
  // If only some branches end in a name, the script prints a list whose comma stands under a condition.
  if (placements.every((placement) => placement.afterName)) refuse(refusals.inScriptName);
  const contexts = (placements[0] as Placement).contexts.map(
    (_, layer) =>
      commonContext(placements.map((placement) => placement.contexts[layer])) ??
      refuse(refusals.differentEscaping),
  );
  if (placements.some((placement) => placement.contexts.length !== contexts.length)) {
    refuse(refusals.differentEscaping);
  }
  // If the inner escaper leaves no quotes or brackets, the markup's escaper is not needed.
  if (isInert(contexts.at(-2)) && contexts.pop() === "comment") contexts.push("commentEnd");
  if (states.some(couldExtendMarkup)) contexts.push("afterPartialMarkup");
  return { contexts, spaced: placements.some((placement) => placement.spaced) };
}

/** Checks whether a value's first character could add to an `&am` or a `</tit` before it. */
function couldExtendMarkup({ xml, reference, mode, tag, tail }: State): boolean {
  if (reference && (xml || reference.startsWith("&#"))) refuse(refusals.afterPartialMarkup(reference));
  return reference !== "" || (mode === "rawText" && tail !== "" && ESCAPABLE_TEXT.has(tag));
}

export function endReference(state: State): State {
  const { reference, embedded } = state;
  if (!reference) return state;
  const decoded = decodeReferences(reference, state);
  return { ...state, reference: "", embedded: embedded && feedEmbedded(embedded, decoded) };
}

function placementIn(state: State): Placement {
  const outer = state.xml ? xmlContext(state) : htmlContext(state);
  const { embedded, mode, tail } = state;
  if (!embedded || mode === "comment" || mode === "declaration") return { contexts: [outer] };
  const inPartialMarkup = tail !== "" || state.scriptEscapeLevel !== undefined || mode === "cdata";
  const inner = embeddedPlacement(embedded, inPartialMarkup);
  // `(width<…)` is harmless, but a style has no way to keep letters from completing `</sty`.
  if (embedded.language === "style" && tail && (tail !== "<" || inner.contexts[0] !== "cssValue")) {
    refuse(refusals.afterPartialMarkup(tail));
  }
  return { ...inner, contexts: [...inner.contexts, outer] };
}

function htmlContext(state: State): Context {
  if (state.conditional !== undefined) return "comment";
  // After misnested tags, a parser may read all of a script or a style as code, even its tags.
  if (state.misnested && state.code && state.mode !== "text" && state.mode !== "cdata")
    refuse(refusals.inMisnestedForeign);
  switch (state.mode) {
    case "text":
      if (state.tail) break;
      return state.noscript ? "noscript" : "text";
    case "value":
      if (!state.quote) break;
      // Here a parser may see text where the compiler sees a tag, so "<" must be escaped too.
      if (state.noscript || state.foreign.length > 0) return "markup";
      return state.quote === '"' ? "doubleQuoted" : "singleQuoted";
    case "rawText":
      if (ESCAPABLE_TEXT.has(state.tag)) return "tagless";
      if (state.embedded) return "rawText";
      return state.tail.startsWith("<") ? refuse(refusals.afterPartialMarkup(state.tail)) : "markup";
    case "cdata":
      return state.embedded ? "rawText" : refuse(refusals.inHtmlCdata);
    case "comment":
    case "declaration":
      return "comment";
  }
  return refuseInTag(state);
}

function xmlContext(state: State): Context {
  switch (state.mode) {
    case "text":
      if (state.tail.startsWith("<")) break;
      return state.code ? refuse(refusals.inXmlDeclaration) : "xmlText";
    case "value":
      if (!state.quote) break;
      return "xmlAttribute";
    case "comment":
      return "xmlComment";
    case "cdata":
      return "cdata";
    case "instruction":
      return state.justOpened || state.tag === "xml" ? refuse(refusals.inXmlDeclaration) : "xmlInstruction";
    case "declaration":
      return refuse(refusals.inXmlDeclaration);
  }
  return refuseInTag(state);
}

function refuseInTag({ mode }: State): never {
  if (mode === "text" || mode === "tagName") return refuse(refusals.inTagName);
  const inName = mode === "beforeName" || mode === "name" || mode === "afterName";
  return refuse(inName ? refusals.inAttributeName : refusals.unquotable);
}

/** Checks whether a value leaves the state unchanged, as most do. */
export function isUnchangedByValue(state: State): boolean {
  if (state.tail || state.reference || state.justOpened || state.embedded || state.conditional !== undefined)
    return false;
  return state.mode !== "value" || !isControlledAttribute(state);
}

/** Returns the state after a value that was not empty. */
export function afterValue(before: State, isRaw = false): State {
  const state = { ...endReference(before), tail: "", justOpened: undefined };
  const { embedded, mode } = state;
  if (state.conditional !== undefined) state.conditional = "";
  // Only a conditional comment has values that the compiler does not quote.
  if (mode === "beforeValue" && !isRaw) state.mode = "value";
  if (embedded?.language === "controlling") state.controlling = extendName(state.controlling ?? "", UNKNOWN);
  else if (mode === "value" && state.controlling === undefined && isControlledAttribute(state))
    state.awaitsControlling = true;
  if (embedded && mode !== "comment" && mode !== "declaration")
    state.embedded = embeddedAfterValue(embedded, isRaw);
  return state;
}

/** Returns the states after `raw(…)`, which may stand anywhere and is trusted to close what it opens. */
export function afterRaw(state: State): States {
  const { mode, tail, embedded } = state;
  if (mode === "tagName" || (mode === "text" && tail.startsWith("<"))) {
    return [{ ...state, mode: "tagName", tail: "", tag: extendName(state.tag + tail.slice(1), UNKNOWN) }];
  }
  if (mode === "beforeName" || mode === "name" || mode === "afterName" || mode === "afterAddedQuote") {
    // However a `data-` or `aria-` name goes on, the attribute's value is plain text.
    const isPlain = mode === "name" && /^(?:data|aria)-/.test(state.attribute);
    return [{ ...state, mode: "name", tail: "", attribute: isPlain ? state.attribute : UNKNOWN }];
  }
  if (embedded?.language === "url" && embedded.part === "scheme") {
    // A scheme that raw text spells counts as the template's own.
    return [state, { ...state, embedded: { ...embedded, spelled: "-" } }];
  }
  // In a script, raw text never counts as empty. Otherwise `a = {{ raw($b) }} / 2` would start a regular
  // expression.
  return embedded?.language === "script" ? [afterValue(state, true)] : [state, afterValue(state, true)];
}
