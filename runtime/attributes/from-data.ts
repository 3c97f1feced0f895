// The part of `attrs` for names that come from data. Names that the template writes compile to conditions.

import { fail } from "../errors/error.js";
import { isBooleanAttribute, isEventHandler, spellsBooleans, urlKindOf } from "../escape/attribute-names.js";
import { escapeAttribute } from "../escape/html.js";
import { escapeMarkup } from "../escape/markup.js";
import { escapeCssDeclarations } from "../escape/style.js";
import { safeSrcset, safeUrlAmong } from "../escape/url.js";
import { escapeXmlAttribute } from "../escape/xml.js";
import { chargeArgument, chargeLength, chargeSteps } from "../limits/budget.js";
import { isFilled } from "../values/filled.js";
import { isA } from "../values/realm.js";
import { isPrintable, kindOf, toText } from "../values/text.js";
import { spacedClasses } from "./classes.js";

/** Says how a tag is read. In `"markup"`, which is `<svg>` or `<noscript>`, a parser may take it for text. */
export type AttributeSyntax = "html" | "markup" | "xml";

/** Holds what has been worked out about a name from data. */
interface Name {
  text: string;
  /** Two names are the same attribute if their keys are equal. */
  key: string;
  /** This is the key between spaces, as it stands in a list of names. */
  listed: string;
  spellsBooleans: boolean;
  /** The value needs only the markup's escaping, on whichever element it stands. */
  isOrdinary: boolean;
}

interface Attribute {
  name: Name;
  value: unknown;
}

/** Maps keys to attributes. The value of `class` is its names, each after a space. */
type Attributes = Map<string, Attribute>;

const PLAIN_NAME = /^[a-z_][\w.-]*(?::[a-z_][\w.-]*)?$/i;
/** These are the event handlers of htmx, Alpine and Vue. */
const LIBRARY_HANDLER = /^(?:data-)?(?:hx|x|v)-on(?:$|[:-])/;

/** A site uses few names, so each is examined once. The bounds keep data from filling the memory. */
const MAX_KNOWN_NAMES = 1000;
const MAX_KNOWN_LENGTH = 100;
const htmlNames = /* @__PURE__ */ new Map<string, Name>();
const xmlNames = /* @__PURE__ */ new Map<string, Name>();

/** An attribute costs about as much time as this many steps. */
const ATTRIBUTE_STEPS = 8;

function examine(text: string, xml: boolean, known: Map<string, Name>): Name {
  const lower = chargeArgument(text).toLowerCase();
  const refuse = (cause: string) =>
    fail("unsafe-attribute", `attrs cannot take the name "${text.slice(0, 60)}" from data: ${cause}`);
  const writeOut = "so write it out in the tag";
  if (!PLAIN_NAME.test(text)) refuse('a name holds only letters, digits, "-", "_", "." and one ":"');
  if (isEventHandler(lower) || LIBRARY_HANDLER.test(lower)) refuse(`it is an event handler, ${writeOut}`);
  if (lower === "srcdoc") refuse("it holds a whole document, so give the frame a src");
  if (xml && /^xmlns(?:$|:)/.test(lower)) refuse(`it changes what the elements mean, ${writeOut}`);

  const key = xml ? text : lower;
  const isSpecial = (element: string) => urlKindOf(element, key) || isBooleanAttribute(element, key);
  const isOrdinary = xml || !(key === "style" || ["input", "track", "object"].some(isSpecial));
  const name = { text, key, listed: ` ${key} `, spellsBooleans: spellsBooleans(lower), isOrdinary };
  if (known.size >= MAX_KNOWN_NAMES) known.clear();
  if (text.length <= MAX_KNOWN_LENGTH) known.set(text, name);
  return name;
}

/**
 * Adds the entries of an object or a Map to `earlier`, which is made when the first is added. `taken` lists
 * the keys that the template gives itself, each between spaces.
 */
export function addAttributes(
  earlier: Attributes | undefined,
  object: unknown,
  taken: string,
  xml: boolean,
): Attributes | undefined {
  if (!object) return earlier;
  const source = isA(object, Map) ? fromMap(object) : checked(object);
  const known = xml ? xmlNames : htmlNames;
  let attributes = earlier;
  for (const text of Object.keys(source)) {
    chargeSteps(ATTRIBUTE_STEPS + (taken.length >> 4));
    const name = known.get(text) ?? examine(text, xml, known);
    if (taken.includes(name.listed)) continue;
    attributes ??= new Map();
    let value = source[text];
    if (name.key === "class") value = (attributes.get("class")?.value ?? "") + spacedClasses(value);
    attributes.set(name.key, { name, value });
  }
  return attributes;
}

function fromMap(map: Map<unknown, unknown>): Record<string, unknown> {
  return Object.fromEntries(Array.from(map, ([key, value]) => [toText(key), value]));
}

function checked(object: NonNullable<unknown>): Record<string, unknown> {
  if (typeof object === "object" && !(Symbol.iterator in object) && !isA(object, Promise))
    return object as Record<string, unknown>;
  const given = typeof object !== "object" || !isPrintable(object) ? kindOf(object) : "a value of this class";
  return fail("invalid-argument", `attrs takes objects such as { id: "a" }, not ${given}`);
}

/** Checks for a key in a list such as `taken`. */
export function listsName(list: string, key: string): boolean {
  return list.includes(` ${key} `);
}

/** Removes an attribute and returns its value, or `otherwise` if there is none. */
export function takeAttribute(attributes: Attributes, key: string, otherwise: unknown): unknown {
  const attribute = attributes.get(key);
  if (attribute === undefined) return otherwise;
  attributes.delete(key);
  return attribute.value;
}

/**
 * Returns the markup of the attributes, with spaces between them. `schemes` are the URL schemes that the
 * option adds, joined by commas.
 */
export function printAttributes(
  attributes: Attributes | undefined,
  element: string,
  syntax: AttributeSyntax,
  schemes: string,
): string {
  if (attributes === undefined) return "";
  let markup = "";
  for (const { name, value } of attributes.values()) {
    const given = name.key === "class" ? (value as string).slice(1) || undefined : value;
    const printed = printAttribute(name, given, element, syntax, schemes);
    chargeLength(printed.length);
    if (printed) markup = markup ? `${markup} ${printed}` : printed;
  }
  return markup;
}

function printAttribute(
  name: Name,
  value: unknown,
  element: string,
  syntax: AttributeSyntax,
  schemes: string,
) {
  if (value == null) return "";
  if (typeof value === "boolean" && !name.spellsBooleans) {
    if (!value) return "";
    // XML has no attribute without a value.
    if (syntax !== "xml") return name.text;
  }
  let safe: unknown = value;
  if (!name.isOrdinary) {
    if (isBooleanAttribute(element, name.key) && !isFilled(value)) return "";
    const kind = urlKindOf(element, name.key);
    chargeArgument(value);
    if (kind)
      safe = kind === "srcset" ? safeSrcset(value, schemes) : safeUrlAmong(value, schemes, kind === "image");
    else if (name.key === "style") safe = escapeCssDeclarations(value);
  }
  const escaper = syntax === "html" ? escapeAttribute : syntax === "xml" ? escapeXmlAttribute : escapeMarkup;
  return `${name.text}="${escaper(safe)}"`;
}

/**
 * Does all of `attrs` in a file that is not markup, where the element is unknown. `<object>` stands for it,
 * because that has the strictest rules for URLs.
 */
export function attributeMarkup(schemes: string, ...objects: unknown[]): string {
  const add = (earlier: Attributes | undefined, object: unknown) => addAttributes(earlier, object, "", false);
  return printAttributes(objects.reduce(add, undefined), "object", "html", schemes);
}
