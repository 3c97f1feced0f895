import type { Span } from "../../diagnostics/problem.js";
import { call, literal } from "../../ir/build.js";
import { numberText, toText } from "../../ir/common.js";
import { type CoreName, type Overload, type RuntimeFunction, runtimeFunction } from "../../ir/functions.js";
import type { Expression } from "../../ir/nodes.js";

const plain: Overload = { when: ["plain"], use: "identity" };
const number: Overload = { when: ["number"], use: numberText };
const boolean: Overload = { when: ["boolean"], use: toText };

/** Declares an escaper that always returns a string. */
function printer(
  name: CoreName,
  overloads: Overload[],
  fasterForms?: Pick<RuntimeFunction, "recorder" | "inLoop">,
): RuntimeFunction {
  return runtimeFunction(name, "string", { takes: ["string"], cheap: true, overloads, ...fasterForms });
}

/** Declares an escaper that returns a raw value unchanged, so a `printer` must follow it. */
function encoder(name: CoreName, overloads: Overload[]): RuntimeFunction {
  return runtimeFunction(name, "any", { takes: ["string"], cheap: true, overloads });
}

/**
 * Declares a URL check. It is not cheap, because it may print far less than it reads and so evade the output
 * limit.
 */
function urlCheck(name: CoreName): RuntimeFunction {
  return { ...encoder(name, [number, boolean]), cheap: false };
}

const escapeText = printer("escapeText", [plain, number, boolean], {
  recorder: "recordText",
  inLoop: "quickText",
});
const escapeAttribute = printer("escapeAttribute", [plain, number, boolean], {
  recorder: "recordAttribute",
  inLoop: "quickAttribute",
});
const escapeSingleQuoted = printer("escapeSingleQuoted", [plain, number, boolean], {
  recorder: "recordSingleQuoted",
});
export const keepFirstNewline = encoder("keepFirstNewline", [plain, number, boolean]);
export const withoutMarkup = encoder("withoutMarkup", [
  { when: ["string"], use: "identity" },
  number,
  boolean,
]);
const safeUrl = urlCheck("safeUrl");
const safeImageUrl = urlCheck("safeImageUrl");
const safeSrcset = urlCheck("safeSrcset");
const safeUrlAmong = urlCheck("safeUrlAmong");
const escapeUrlRest = encoder("escapeUrlRest", [number, boolean]);
const delimitUrl = encoder("delimitUrl", [number, boolean]);

export const jsonUnlessRaw = runtimeFunction("jsonUnlessRaw", "any", { cheap: true });
export const escapeUrlQuery = runtimeFunction("escapeUrlQuery", "any");
export const headingLevel = runtimeFunction("headingLevel", "plain", { cheap: true });
export const escapeTags = runtimeFunction("escapeTags", "string", { cheap: true });
export const escapeNoscriptEnd = runtimeFunction("escapeNoscriptEnd", "string", { cheap: true });
export const safeUrlMarkup = runtimeFunction("safeUrlMarkup", "string", { cheap: true });

const table = {
  text: [escapeText],
  noscript: [escapeText, escapeNoscriptEnd],
  /** In `<title>` and `<textarea>`, rendered markup is only text. */
  tagless: [withoutMarkup, escapeText],
  doubleQuoted: [escapeAttribute],
  singleQuoted: [escapeSingleQuoted],
  markup: [printer("escapeMarkup", [plain, number, boolean])],
  comment: [printer("escapeComment", [number, boolean])],
  /** A value that is percent-encoded already only needs its last character checked. */
  commentEnd: [printer("escapeCommentEnd", [number, boolean])],
  rawText: [toText],
  /** This escaper runs after those of another context. */
  afterPartialMarkup: [printer("escapeFirstCharacter", [])],

  url: [safeUrl],
  imageUrl: [safeImageUrl],
  delimitedUrl: [safeUrl, delimitUrl],
  delimitedImageUrl: [safeImageUrl, delimitUrl],
  srcset: [safeSrcset],
  /** A filter checks the scheme, once the URL is whole. */
  filteredUrl: [],
  urlRest: [escapeUrlRest],
  delimitedUrlRest: [escapeUrlRest, delimitUrl],
  urlPath: [printer("escapeUrlPath", [number, boolean], { recorder: "recordUrlPath" })],
  urlRelative: [printer("escapeUrlRelative", [number, boolean], { recorder: "recordUrlRelative" })],
  urlRooted: [printer("escapeUrlRooted", [number, boolean])],
  urlQuery: [escapeUrlQuery],
  // Numbers must be encoded too, because 1e+21 has a plus sign.
  urlComponent: [printer("escapeUrlComponent", [boolean], { recorder: "recordUrlComponent" })],

  scriptValue: [jsonUnlessRaw, encoder("escapeJsonCode", [])],
  jsonValue: [jsonUnlessRaw, encoder("escapeJson", [])],
  groupedObject: [encoder("groupObject", [])],
  groupedNegative: [encoder("groupNegative", [])],
  groupedInteger: [encoder("groupInteger", [])],
  beforeWord: [encoder("endWord", [])],
  newStatement: [encoder("startStatement", [])],
  scriptString: [printer("escapeScriptString", [number, boolean])],
  scriptStringFully: [printer("escapeScriptStringFully", [])],

  cssValue: [encoder("escapeCssValue", [number, boolean])],
  cssDeclarations: [encoder("escapeCssDeclarations", [number, boolean])],
  cssString: [printer("escapeCssString", [number, boolean])],

  xmlText: [printer("escapeXmlText", [plain, number, boolean])],
  xmlAttribute: [printer("escapeXmlAttribute", [plain, number, boolean])],
  xmlComment: [printer("escapeXmlComment", [boolean])],
  xmlInstruction: [printer("escapeXmlInstruction", [number, boolean])],
  cdata: [printer("escapeCdata", [plain, number, boolean])],
} satisfies Record<string, RuntimeFunction[]>;

/**
 * A context is where a value lands, such as an attribute or a URL's path. It decides the value's escapers.
 */
export type Context = keyof typeof table;

/** Lists the functions that a value goes through in each context, innermost first. */
export const ESCAPERS: Record<Context, RuntimeFunction[]> = table;

/** Builds a call of `escaper`. `schemes` are the URL schemes that the option adds, joined by commas. */
export function escapeWith(
  escaper: RuntimeFunction,
  value: Expression,
  schemes: string,
  span: Span,
): Expression {
  if (schemes && escaper === safeSrcset) return call(escaper, [value, literal(schemes)], span);
  if (schemes && (escaper === safeUrl || escaper === safeImageUrl)) {
    return call(safeUrlAmong, [value, literal(schemes), literal(escaper === safeImageUrl)], span);
  }
  return call(escaper, [value], span);
}

const URL_PIECES: Context[] = ["urlPath", "urlRelative", "urlRooted", "urlComponent"];
const PERCENT_ENCODED = new Set<Context | undefined>([
  ...URL_PIECES,
  "urlRest",
  "delimitedUrlRest",
  "urlQuery",
]);
const INERT = new Set<Context | undefined>([...URL_PIECES, "scriptString", "scriptStringFully", "cssString"]);

export function isPercentEncoded(context: Context | undefined): boolean {
  return PERCENT_ENCODED.has(context);
}

/** Checks whether a context's escapers give a string without `& < > " '`. */
export function isInert(context: Context | undefined): boolean {
  return INERT.has(context);
}

/** Maps a context to the next stricter one, whose escaping is safe in both. */
const STRICTER: Partial<Record<Context, Context>> = {
  text: "noscript",
  doubleQuoted: "markup",
  singleQuoted: "markup",
  imageUrl: "url",
  url: "urlRelative",
  delimitedImageUrl: "delimitedUrl",
  delimitedUrl: "urlRelative",
  filteredUrl: "urlRest",
  urlRest: "urlPath",
  delimitedUrlRest: "urlPath",
  urlPath: "urlRelative",
  urlRelative: "urlRooted",
  urlRooted: "urlQuery",
  urlQuery: "urlComponent",
  scriptString: "scriptStringFully",
};

function withStricter(context: Context | undefined): Context[] {
  return context ? [context, ...withStricter(STRICTER[context])] : [];
}

/** Returns the least strict context whose escaping is safe in all of `contexts`, if there is one. */
export function commonContext(contexts: (Context | undefined)[]): Context | undefined {
  if (contexts.length === 1) return contexts[0];
  const [first = [], ...others] = contexts.map(withStricter);
  return first.find((context) => others.every((chain) => chain.includes(context)));
}
