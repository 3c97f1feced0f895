// Infers a CSV file's separator from the text that its template writes outside quotes.

import { lazyPattern } from "../../../../runtime/strings/lazy-pattern.js";
import type { Statement } from "../../../ir/nodes.js";
import { isInsertion } from "../../../ir/usage.js";
import { walk } from "../../../ir/walk.js";
import type { OwnText } from "./own-text.js";

/** This character is the placeholder for a value in the template's text. */
const VALUE = "\ufffc";

/** Matches the line with which a file names its separator to Excel. */
const DECLARATION = /^\ufeff?sep=([^"\r\n\ufffc])[\r\n]/;

const QUOTED_FIELD = lazyPattern(String.raw`(?<![\p{L}\p{N}])"[^"]*"`, "gu");
const PUNCTUATION = lazyPattern(String.raw`^[^\p{L}\p{N}]+$`, "u");

const USUAL = ",;|\t";

/** A separator is on every line, so the number of lines that hold a candidate counts most. */
const SCORES = { line: 1e6, repeated: 1e3, punctuation: 1, rare: 1e-3 };

/** The usual separators count anywhere. The rare ones count only between two values or quoted fields. */
const CANDIDATE = lazyPattern(String.raw`[,;|\t]|(?<=\ufffc)(?:[:^~]|[^\P{Cc}\r\n])(?=\ufffc)`, "gu");

/** Returns undefined if the template shows no separator, so that a file which it includes can choose one. */
export function separatorOf(body: Statement[], ownText: OwnText): string | undefined {
  const written = textWithPlaceholders(body, ownText);
  const declared = DECLARATION.exec(written)?.[1];
  if (declared) return declared;

  const scores = new Map<string, number>();
  for (const line of written.replace(QUOTED_FIELD(), VALUE).split(/[\r\n]/)) {
    const seen = new Set<string>();
    for (const { 0: candidate, index } of line.matchAll(CANDIDATE())) {
      let score = USUAL.includes(candidate) ? SCORES.punctuation : SCORES.rare;
      if (isUnambiguous(candidate, line[index - 1], line[index + 1])) {
        score = seen.has(candidate) ? SCORES.repeated : SCORES.line;
        seen.add(candidate);
      }
      scores.set(candidate, (scores.get(candidate) ?? 0) + score);
    }
  }
  // Of two candidates with the same score, the first wins.
  const [separator, score = 0] = [...scores].sort(([, a], [, b]) => b - a)[0] ?? [];
  return separator === "," && score < SCORES.line ? undefined : separator;
}

/**
 * A candidate before a space may be punctuation, as in "Doe, Jane", and a tab at a line's start may be
 * indentation.
 */
function isUnambiguous(candidate: string, before = "\t", after = ""): boolean {
  if (candidate === "\t") return before !== "\t";
  return USUAL.includes(candidate) && after !== " ";
}

function textWithPlaceholders(body: Statement[], ownText: OwnText): string {
  let written = "";
  walk(body, (node) => {
    if (node.kind === "text") written += node.text;
    else if (isInsertion(node)) written += VALUE;
    else if (node.kind === "output") written += punctuationIn(ownText.literalsIn(node.value)) || VALUE;
  });
  return written;
}

/** A literal with words in it, such as "n/a; unknown", says nothing of the separator. */
function punctuationIn(literals: string[]): string {
  return literals.find((text) => PUNCTUATION().test(text)) ?? "";
}
