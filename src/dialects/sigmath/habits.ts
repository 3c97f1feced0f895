// Warnings for what other languages teach, and what compiles here but means something else.

import { booleanResult, foreignDateFormat, literalBackslash } from "../../diagnostics/catalogue/sigmath.js";
import type { Source } from "../../diagnostics/source.js";
import type { Expression } from "../../ir/nodes.js";
import type { Term, TermOf } from "./ast.js";

/** `$a || "text"` and `$a && "text"` give a boolean. `right` is the lowered right side. */
export function checkLogic(
  { operator, left, span }: TermOf<"infix">,
  right: Expression,
  source: Source,
): void {
  const constant = right.kind === "literal" ? right.value : undefined;
  const isDefault =
    typeof constant === "string" ||
    (typeof constant === "number" && left.kind !== "constant") ||
    right.kind === "concat" ||
    right.kind === "list" ||
    (right.kind === "call" && ["string", "plain"].includes(right.callee.returns));
  if (isDefault) source.warn(span, booleanResult(operator));
}

/** A drive, or a backslash that starts no usual escape, shows that the text is a path, a pattern or the like. */
const MEANT_BACKSLASH = /^[a-z]:\\|\\(?![nrt])/i;

export function checkBackslashes({ value, span }: TermOf<"constant">, source: Source): void {
  if (typeof value !== "string") return;
  const [sequence] = /\\[nrt]/.exec(value) ?? [];
  if (sequence && !MEANT_BACKSLASH.test(value)) source.warn(span, literalBackslash(sequence));
}

/** The fields of Unicode, Moment and strftime patterns, as letters of `date`. */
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

/** A backslash with its character, quoted text, or a run of one letter. */
const FIELD = /\\.|'[^']{1,40}'|\[[^\]]{1,40}\]|Do|([a-zA-Z])\1*/gs;

/** No format of ours repeats one of these letters. */
const REPEATED = /([yYMDdHhmsE])\1|LLL/;

/** Checks each string that may become the format of `date`. */
export function checkDateFormats(format: Term, source: Source): void {
  const waiting = [format];
  for (const term of waiting) {
    if (term.kind === "infix" && ["+", "??"].includes(term.operator)) waiting.push(term.left, term.right);
    if (term.kind === "call" && ["if", "notempty"].includes(term.name))
      waiting.push(...term.args.slice(1, 3));
    if (term.kind === "constant" && typeof term.value === "string" && isForeign(term.value)) {
      source.warn(term.span, foreignDateFormat(term.value, translate(term.value)));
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
