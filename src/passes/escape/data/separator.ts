// Tells a CSV file's separator from the text that its template writes outside quotes.

import type { Statement } from "../../../ir/nodes.js";
import { walk } from "../../../ir/walk.js";
import type { OwnText } from "./own-text.js";

/** Stands for a value in the outline of the output. */
const VALUE = "\ufffc";

/** The line by which a file names its separator to Excel. */
const DECLARATION = /^\ufeff?sep=([^"\r\n\ufffc])[\r\n]/;

const QUOTED_FIELD = /(?<![\p{L}\p{N}])"[^"]*"/gu;

const USUAL = ",;|\t";

/** A separator is on every line, so the number of lines that have a sign counts most. */
const SCORES = { line: 1e6, repeated: 1e3, punctuation: 1, rare: 1e-3 };

/** The usual separators count anywhere. The rare ones count only between two values or quoted fields. */
const CANDIDATE = /[,;|\t]|(?<=\ufffc)(?:[:^~]|[^\P{Cc}\r\n])(?=\ufffc)/gu;

/** Undefined if the template shows none, so that a file which it includes may. */
export function separatorOf(body: Statement[], ownText: OwnText): string | undefined {
  const outline = outlineOf(body, ownText);
  const declared = DECLARATION.exec(outline)?.[1];
  if (declared) return declared;

  const scores = new Map<string, number>();
  for (const line of outline.replace(QUOTED_FIELD, VALUE).split(/[\r\n]/)) {
    const seen = new Set<string>();
    for (const { 0: sign, index } of line.matchAll(CANDIDATE)) {
      let score = USUAL.includes(sign) ? SCORES.punctuation : SCORES.rare;
      if (isClear(sign, line[index - 1], line[index + 1])) {
        score = seen.has(sign) ? SCORES.repeated : SCORES.line;
        seen.add(sign);
      }
      scores.set(sign, (scores.get(sign) ?? 0) + score);
    }
  }
  // Of two with the same score, the first wins.
  const [separator, score = 0] = [...scores].sort(([, a], [, b]) => b - a)[0] ?? [];
  return separator === "," && score < SCORES.line ? undefined : separator;
}

/** A sign before a space may be punctuation, as in "Doe, Jane", and a tab at a line's start may indent it. */
function isClear(sign: string, before = "\t", after = ""): boolean {
  if (sign === "\t") return before !== "\t";
  return USUAL.includes(sign) && after !== " ";
}

function outlineOf(body: Statement[], ownText: OwnText): string {
  let outline = "";
  walk(body, (node) => {
    if (node.kind === "text") outline += node.text;
    else if (node.kind === "include" || node.kind === "slot") outline += VALUE;
    else if (node.kind === "output") outline += signsIn(ownText.literalsIn(node.value)) || VALUE;
  });
  return outline;
}

/** A literal with words in it, such as "n/a; unknown", says nothing of the separator. */
function signsIn(literals: string[]): string {
  return literals.find((text) => /^[^\p{L}\p{N}]+$/u.test(text)) ?? "";
}
