// This file holds what the HTML standard says about particular elements and attributes.

import { isEventHandler, urlKindOf } from "../../../../runtime/escape/attribute-names.js";
import * as refusals from "../../../diagnostics/catalogue/escaping.js";
import type { Embedded } from "../embedded/index.js";
import { startStyle } from "../embedded/style.js";
import { startUrl } from "../embedded/url.js";
import { startScript } from "../script/index.js";
import { type State, UNKNOWN } from "../state.js";

export const names = (list: string) => new Set(list.split(" "));

/** The content of these elements may hold character references, but no tags. */
export const ESCAPABLE_TEXT = names("title textarea");
/** The content of these elements holds neither character references nor tags. */
export const RAW_TEXT = names("script style xmp plaintext iframe noembed noframes");
export const DROPS_FIRST_NEWLINE = names("pre textarea listing");

/** The tags of these elements change how the text after them is read. */
export const SPECIAL = [...ESCAPABLE_TEXT, ...RAW_TEXT, ...DROPS_FIRST_NEWLINE, "svg", "math", "noscript"];

const ANIMATIONS = names("animate set");
const ANIMATED_VALUES = names("to from by values");

/** Consent tools and Partytown keep a script from running with these types, and run it later. */
const DEFERRED_TYPES = names("text/plain text/partytown");
const JAVASCRIPT_TYPE = /^(?:|(?:text|application)\/(?:x-)?(?:java|ecma|j|live)script(?:1\.\d)?)$/;
const JSON_TYPE = /^(?:importmap|speculationrules|[\w.-]+\/(?:[\w.-]+\+)?json)$/;
const MARKUP_TYPE = /^text\/[\w-]*(?:html|template|tmpl|handlebars|mustache)[\w-]*$/;

/**
 * Checks for a controlling attribute: one that says what its element's content or other attributes mean, as
 * `type` does in `<script>` and `http-equiv` in `<meta>`.
 */
export function isControllingAttribute({ tag, attribute }: State): boolean {
  if (tag === "script") return attribute === "type";
  if (tag === "meta") return attribute === "http-equiv";
  if (tag === "annotation-xml") return attribute === "encoding";
  // With one of these attributes, the element is HTML's <font> and ends an <svg> around it.
  if (tag === "font") return attribute === "color" || attribute === "face" || attribute === "size";
  return ANIMATIONS.has(tag) && attribute === "attributename";
}

/** Checks whether the meaning of the current attribute depends on the controlling attribute. */
export function isControlledAttribute({ tag, attribute }: State): boolean {
  if (tag === "meta") return attribute === "content";
  return ANIMATIONS.has(tag) && ANIMATED_VALUES.has(attribute);
}

/** Checks whether the controlling attribute may turn the attributes that depend on it into URLs. */
export function controlsUrl({ tag, controlling = "" }: State): boolean {
  return controlling.includes(UNKNOWN) || (tag === "meta" ? /refresh/ : /href/).test(controlling);
}

export function attributeLanguage(state: State): Embedded | undefined {
  const { tag, attribute } = state;
  if (attribute.includes(UNKNOWN)) return { language: "opaque", problem: refusals.inUnknownAttribute };
  if (attribute === "srcdoc") return { language: "opaque", problem: refusals.inSrcdoc };
  if (attribute === "style") return startStyle();
  if (isEventHandler(attribute)) return startScript("classic");
  if (isControlledAttribute(state) && controlsUrl(state)) {
    if (tag === "meta") return startUrl("refresh", false);
    return { language: "opaque", problem: refusals.inAnimatedLink };
  }
  const kind = urlKindOf(tag, attribute);
  return kind && startUrl(kind === "srcset" ? kind : "attribute", kind !== "url");
}

export function contentLanguage({ tag, controlling = "" }: State): Embedded | undefined {
  if (tag === "style") return startStyle();
  if (tag === "xmp" || tag === "plaintext") return { language: "opaque", problem: refusals.inRawText(tag) };
  if (tag !== "script") return undefined;
  const type = (controlling.split(";")[0] as string).trim();
  if (JAVASCRIPT_TYPE.test(type) || DEFERRED_TYPES.has(type)) return startScript("classic");
  if (type === "module") return startScript("module");
  if (JSON_TYPE.test(type)) return startScript("json");
  return MARKUP_TYPE.test(type) ? undefined : { language: "opaque", problem: refusals.inUnknownScript };
}

/** Once an SVG script or style has held a tag, the compiler can no longer read its code. */
export function afterChild(element: string): Embedded {
  const problem = element === "script" ? refusals.inUnreadableScript : refusals.inUnreadableStyle;
  return { language: "opaque", problem };
}
