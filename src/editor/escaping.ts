// Says how a value is escaped, by reading which escapers the compiler has put around it.

import type { Span } from "../diagnostics/problem.js";
import { isWithin, touches } from "../dialects/shared/editor/spans.js";
import { attributeMarkup } from "../ir/common.js";
import type { RuntimeName } from "../ir/functions.js";
import type { Expression, NodeOf } from "../ir/nodes.js";
import { walk } from "../ir/walk.js";
import type { Snapshot } from "./snapshot.js";

const CHECKED_URL = "checked as a whole URL, whose scheme must be an allowed one";

/** Each completes "The value is …". An escaper that only guards the value's edges is not worth a mention. */
const EFFECTS: Partial<Record<RuntimeName, string>> = {
  escapeText: "escaped as HTML text (`&` and `<`)",
  escapeAttribute: 'escaped for an attribute in double quotes (`&` and `"`)',
  escapeSingleQuoted: "escaped for an attribute in single quotes (`&` and `'`)",
  escapeMarkup: "escaped for markup (`& < > \" '`)",
  escapeComment: "escaped so that it cannot end the comment",
  escapeCommentEnd: "escaped so that it cannot end the comment",
  headingLevel: "checked as the level of a heading, from 1 to 6",
  hbsEscape: "escaped with the same seven entities wherever it stands",
  safeUrl: CHECKED_URL,
  safeUrlAmong: CHECKED_URL,
  safeImageUrl: "checked as an image's URL, whose scheme must be an allowed one, `cid:` or a `data:` image",
  safeSrcset: "checked as a list of images' URLs",
  escapeUrlRest: "percent-encoded as the rest of a URL",
  escapeUrlPath: "percent-encoded for a URL's path",
  escapeUrlRelative: "percent-encoded for a URL's path, so that it cannot supply a scheme",
  escapeUrlRooted: "percent-encoded for a URL's path, so that it cannot supply a host",
  escapeUrlQuery: "percent-encoded as a whole query if it is an object, and otherwise as one component",
  escapeUrlComponent: "percent-encoded as one component of a URL",
  escapeJsonCode: "written as JSON, which is one operand of the script",
  escapeJson: "written as JSON that cannot end the script",
  escapeScriptString: "escaped as the content of a script's string",
  escapeScriptStringFully: "escaped as the content of a script's string",
  escapeCssValue: "checked as a CSS value",
  escapeCssDeclarations: "checked as a list of CSS declarations",
  escapeCssString: "escaped as the content of a CSS string",
  escapeXmlText: "escaped as XML text",
  escapeXmlAttribute: "escaped for an XML attribute",
  escapeXmlComment: "escaped so that it cannot end the comment",
  escapeXmlInstruction: "escaped so that it cannot end the processing instruction",
  escapeCdata: "written as CDATA, which is closed and opened again around `]]>`",
};

type Output = NodeOf<"output">;

/** The span of the innermost printed value at an offset. */
export function printedSpanAt(snapshot: Snapshot, offset: number): Span | undefined {
  // Where nothing is escaped, every line of a file would say so.
  if (snapshot.language.escape === "none") return undefined;
  let found: Span | undefined;
  snapshot.walk("lowered", (node) => {
    const span = node.kind === "output" && node.span;
    if (span && touches(span, offset) && (!found || isWithin(span, found))) found = span;
  });
  return found;
}

/** A sentence about the values that are printed within `span`. Undefined if a fault keeps the compiler from knowing. */
export function describeEscaping(snapshot: Snapshot, span: Span): string | undefined {
  const outputsIn = (stage: "lowered" | "body") => {
    const outputs: Output[] = [];
    snapshot.walk(stage, (node) => {
      if (node.kind === "output" && isWithin(node.span, span)) outputs.push(node);
    });
    return outputs;
  };
  const mode = snapshot.language.escape;
  const [written] = outputsIn("lowered");
  if (written === undefined) return undefined;
  if (mode === "none")
    return "The value is not escaped for its place, because this file's escaping is `none`.";
  if (written.value.kind === "call" && written.value.callee.name === "raw")
    return "The value is not escaped, because it is `raw`.";
  if (written.value.kind === "call" && written.value.callee === attributeMarkup)
    return "Each entry is escaped for the attribute that it names.";
  if (mode === "csv" || mode === "json")
    return `The value is escaped for its place in the ${mode.toUpperCase()}.`;

  const secured = outputsIn("body");
  const effects = new Set(secured.flatMap(({ value }) => effectsOn(value)));
  if (effects.size > 0) {
    const whole = isInCheckedUrl(snapshot, secured)
      ? " The URL is put together, and its scheme is checked."
      : "";
    return `The value is ${[...effects].join(", then ")}.${whole}`;
  }
  if (mode === "own") return "The value is not escaped.";
  if (snapshot.draft.file?.secured.error) return undefined;
  return secured.length === 0
    ? "No data is printed here: the tag only chooses among the template's own texts."
    : "The value needs no further escaping here.";
}

/** Innermost first. */
function effectsOn(value: Expression): string[] {
  if (value.kind !== "call" || !value.args[0]) return [];
  const effect = EFFECTS[value.callee.name];
  return [...effectsOn(value.args[0]), ...(effect ? [effect] : [])];
}

function isInCheckedUrl(snapshot: Snapshot, outputs: Output[]): boolean {
  let found = false;
  snapshot.walk("body", (node) => {
    if (node.kind === "filter" && node.result.kind === "call" && node.result.callee.name === "safeUrlMarkup")
      walk(node.body, (inner) => (found ||= outputs.includes(inner as Output)));
  });
  return found;
}
