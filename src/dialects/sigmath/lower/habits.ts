// Warns about habits from other languages that compile in SigMath but mean something else.

import { foreignTag } from "../../../diagnostics/catalogue/habits.js";
import {
  booleanResult,
  foreignDateFormat,
  literalBackslash,
} from "../../../diagnostics/catalogue/sigmath.js";
import type { Span } from "../../../diagnostics/problem.js";
import type { Source } from "../../../diagnostics/source.js";
import type * as ir from "../../../ir/nodes.js";
import type { Expression, ExpressionOf } from "../ast.js";
import { withoutParentheses } from "../walk.js";

/** Warns about `$a || "text"` and `$a && "text"`, which give a boolean. `right` is the lowered right side. */
export function checkLogic(
  { operator, left }: ExpressionOf<"binary">,
  right: ir.Expression,
  span: Span,
  source: Source,
): void {
  const constant = right.kind === "literal" ? right.value : undefined;
  const isDefault =
    typeof constant === "string" ||
    (typeof constant === "number" &&
      !["string", "number", "boolean"].includes(withoutParentheses(left).kind)) ||
    right.kind === "concat" ||
    right.kind === "list" ||
    (right.kind === "call" && ["string", "plain"].includes(right.callee.returns));
  if (isDefault) source.warn(span, booleanResult(operator));
}

/** Warns about the first tag of Jinja, Nunjucks or Liquid in a text. */
export function checkForeignTags({ start, end }: Span, source: Source): void {
  for (const { 0: opening, 1: name = "", index } of source.text
    .slice(start, end)
    .matchAll(/\{%[-+~]?\s*([a-z]+)\b/g)) {
    const problem = foreignTag(name);
    if (!problem) continue;
    source.warn({ start: start + index, end: start + index + opening.length }, problem);
    return;
  }
}

/** A drive, or a backslash that starts no usual escape, shows that the text is a path, a pattern or the like. */
const MEANT_BACKSLASH = /^[a-z]:\\|\\(?![nrt])/i;

export function checkBackslashes({ value, span }: ExpressionOf<"string">, source: Source): void {
  const [sequence] = /\\[nrt]/.exec(value) ?? [];
  if (sequence && !MEANT_BACKSLASH.test(value)) source.warn(span, literalBackslash(sequence));
}

/** Maps the fields of Unicode, Moment and strftime patterns to the letters of `date`. */
const LETTERS = new Map(
  Object.entries({
    Y: "yyyy YYYY %Y",
    y: "yy YY %y",
    F: "MMMM LLLL %B",
    M: "MMM LLL %b",
    m: "MM %m",
    n: "M",
    l: "dddd EEEE %A",
    D: "ddd EEE %a",
    d: "dd DD %d",
    j: "d D %e",
    jS: "Do",
    H: "HH %H",
    G: "H",
    h: "hh %I",
    g: "h",
    i: "mm %M",
    s: "ss SS %S",
    v: "SSS",
    u: "SSSSSS",
    A: "%p",
    P: "XXX Z ZZ",
    O: "%z",
    T: "%Z",
    "Y-m-d": "%F",
    "H:i:s": "%T",
    "\\T": "T",
  }).flatMap(([letters, fields]) => fields.split(" ").map((field) => [field, letters] as const)),
);

/** Matches an escaped character, quoted text, or a run of one letter. */
const FIELD = /\\.|'[^']{1,40}'|\[[^\]]{1,40}\]|Do|([a-zA-Z])\1*/gs;

/** A format that is meant for `date` has no reason to repeat one of these letters. */
const REPEATED = /([yYMDdHhmsE])\1|LLL/;

/** Checks each string that may become the format of `date`. */
export function checkDateFormats(format: Expression, source: Source): void {
  const pending = [format];
  for (const node of pending) {
    if (node.kind === "parenthesized") pending.push(node.expression);
    if (node.kind === "binary" && ["+", "??"].includes(node.operator)) pending.push(node.left, node.right);
    if (node.kind === "call" && ["if", "notempty"].includes(node.callee.name))
      pending.push(...node.args.slice(1, 3));
    if (node.kind === "string" && isForeign(node.value)) {
      source.warn(node.span, foreignDateFormat(node.value, translate(node.value)));
    }
  }
}

function isForeign(format: string): boolean {
  const words = format.replace(/\\./gs, " ").match(/%?[a-z]+/gi) ?? [];
  // A word with other letters is prose, such as "Week" or "Summer".
  return words.some((word) =>
    word[0] === "%" ? LETTERS.has(word) : REPEATED.test(word) && /^[yYMLDdHhmsSETXZ]+[aA]?$/.test(word),
  );
}

function translate(format: string): string {
  const verbatim = (text: string) => text.replace(/[a-z]/gi, "\\$&");
  if (/%[a-z]/i.test(format)) {
    return format.replace(
      /%?[a-z]/gi,
      (field) => (field[0] === "%" && LETTERS.get(field)) || verbatim(field),
    );
  }
  return format.replace(FIELD, (field, _letter, offset: number) => {
    if (/^['[]/.test(field)) return verbatim(field.slice(1, -1));
    if (field.toLowerCase() !== "mm") return LETTERS.get(field) ?? field;
    // People mix up the cases of the month and the minute, so the neighbours decide.
    const isMinute =
      /h\W?$/i.test(format.slice(Math.max(0, offset - 2), offset)) ||
      /^\W?s/i.test(format.slice(offset + 2, offset + 4));
    return isMinute ? "i" : "m";
  });
}
