import { numberText, toText } from "../../ir/common.js";
import { type RuntimeFunction, type RuntimeName, runtimeFunction, type Variant } from "../../ir/functions.js";

const plain: Variant = { when: ["plain"], use: "identity" };
const number: Variant = { when: ["number"], use: numberText };
const boolean: Variant = { when: ["boolean"], use: toText };

/** Prints a scalar, and gives a string. */
function printer(
  name: RuntimeName,
  variants: Variant[],
  twins?: Pick<RuntimeFunction, "recorder" | "inLoop">,
): RuntimeFunction {
  return runtimeFunction(name, "string", { takes: ["string"], cheap: true, variants, ...twins });
}

/** Passes a raw value on as it is, so a printer must follow. */
function encoder(name: RuntimeName, variants: Variant[]): RuntimeFunction {
  return runtimeFunction(name, "any", { takes: ["string"], cheap: true, variants });
}

/** It may print far less than it reads, so the output limit does not pay for it. */
function urlCheck(name: RuntimeName): RuntimeFunction {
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
const keepFirstNewline = encoder("keepFirstNewline", [plain, number, boolean]);
const withoutMarkup = encoder("withoutMarkup", [{ when: ["string"], use: "identity" }, number, boolean]);
const safeUrl = urlCheck("safeUrl");
const safeImageUrl = urlCheck("safeImageUrl");
const delimitUrl = encoder("delimitUrl", [number, boolean]);

export const jsonUnlessRaw = runtimeFunction("jsonUnlessRaw", "any", { cheap: true });
export const escapeTags = runtimeFunction("escapeTags", "string", { cheap: true });
export const escapeNoscriptEnd = runtimeFunction("escapeNoscriptEnd", "string", { cheap: true });
export const safeUrlMarkup = runtimeFunction("safeUrlMarkup", "string", { cheap: true });

const table = {
  text: [escapeText],
  firstLine: [keepFirstNewline, escapeText],
  noscript: [escapeText, escapeNoscriptEnd],
  /** In `<title>` and `<textarea>`, rendered markup is only text. */
  tagless: [withoutMarkup, escapeText],
  taglessFirstLine: [withoutMarkup, keepFirstNewline, escapeText],
  doubleQuoted: [escapeAttribute],
  singleQuoted: [escapeSingleQuoted],
  markup: [printer("escapeMarkup", [plain, number, boolean])],
  comment: [printer("escapeComment", [number, boolean])],
  rawText: [toText],
  /** Comes after another context's escapers. */
  afterPartialMarkup: [printer("escapeFirstCharacter", [])],

  url: [safeUrl],
  imageUrl: [safeImageUrl],
  delimitedUrl: [safeUrl, delimitUrl],
  delimitedImageUrl: [safeImageUrl, delimitUrl],
  srcset: [urlCheck("safeSrcset")],
  /** A filter checks the scheme, once the URL is whole. */
  filteredUrl: [],
  urlPath: [printer("escapeUrlPath", [number, boolean], { recorder: "recordUrlPath" })],
  urlRelative: [printer("escapeUrlRelative", [number, boolean], { recorder: "recordUrlRelative" })],
  urlRooted: [printer("escapeUrlRooted", [number, boolean])],
  // No shortcut for numbers: 1e+21 has a plus sign.
  urlComponent: [printer("escapeUrlComponent", [boolean], { recorder: "recordUrlComponent" })],

  scriptValue: [jsonUnlessRaw, encoder("escapeJsonCode", [])],
  jsonValue: [jsonUnlessRaw, encoder("escapeJson", [])],
  scriptString: [printer("escapeScriptString", [number, boolean])],
  scriptStringFully: [printer("escapeScriptStringFully", [])],

  cssValue: [encoder("escapeCssValue", [number, boolean])],
  cssString: [printer("escapeCssString", [number, boolean])],

  xmlText: [printer("escapeXmlText", [plain, number, boolean])],
  xmlAttribute: [printer("escapeXmlAttribute", [plain, number, boolean])],
  xmlComment: [printer("escapeXmlComment", [boolean])],
  xmlInstruction: [printer("escapeXmlInstruction", [number, boolean])],
  cdata: [printer("escapeCdata", [plain, number, boolean])],
} satisfies Record<string, RuntimeFunction[]>;

/** A kind of place where a value can land. */
export type Context = keyof typeof table;

/** The functions that a value goes through in each context, innermost first. */
export const ESCAPERS: Record<Context, RuntimeFunction[]> = table;

export function isPercentEncoded(context: Context | undefined): boolean {
  return (
    context === "urlPath" ||
    context === "urlRelative" ||
    context === "urlRooted" ||
    context === "urlComponent"
  );
}

/** Whether a context's escapers give a string without `& < > " '`. */
export function isInert(context: Context | undefined): boolean {
  return (
    isPercentEncoded(context) ||
    context === "scriptString" ||
    context === "scriptStringFully" ||
    context === "cssString"
  );
}

/** The next context whose escaping is safe in this one too, for a value that may land in either. */
const STAND_INS: Partial<Record<Context, Context>> = {
  firstLine: "text",
  text: "noscript",
  taglessFirstLine: "tagless",
  doubleQuoted: "markup",
  singleQuoted: "markup",
  imageUrl: "url",
  url: "urlRelative",
  delimitedImageUrl: "delimitedUrl",
  delimitedUrl: "urlRelative",
  filteredUrl: "urlPath",
  urlPath: "urlRelative",
  urlRelative: "urlRooted",
  urlRooted: "urlComponent",
  scriptString: "scriptStringFully",
};

function withStandIns(context: Context | undefined): Context[] {
  return context ? [context, ...withStandIns(STAND_INS[context])] : [];
}

/** The mildest context that serves for all of `contexts`, if there is one. */
export function commonContext(contexts: (Context | undefined)[]): Context | undefined {
  if (contexts.length === 1) return contexts[0];
  const [first = [], ...others] = contexts.map(withStandIns);
  return first.find((context) => others.every((chain) => chain.includes(context)));
}
