// A written date is a series of parts in any order. Each part matches a rule, which records what it says.

import { chargeSteps } from "../../limits/budget.js";
import { MAX_SECONDS } from "../calendar.js";
import type { Zone } from "../zone.js";
import { everydayRules } from "./everyday.js";
import { parseIso } from "./iso.js";
import { ParsedDate, type Rule } from "./parsed-date.js";
import { phpRules } from "./php.js";
import { resolve } from "./resolve.js";

/** The caller chooses one, so that a bundle holds only the rules that it needs. */
interface DateSyntax {
  rules(): Rule[];
  /** Made from the rules on first use. */
  grammar?: Grammar;
}

/** Refuses to guess. */
export const EVERYDAY_SYNTAX: DateSyntax = { rules: everydayRules };

/** Accepts whatever PHP does, however odd. */
export const PHP_SYNTAX: DateSyntax = { rules: phpRules };

type Grammar = { pattern: RegExp; read: Rule[1] }[];

/** No real date is longer, and the limit bounds the time that the patterns can take. */
const MAX_LENGTH = 200;
const STEPS_PER_PART = 50;

/**
 * Returns the Unix time that a text means, or the reason why it is no date. Whatever the text leaves out
 * comes from `now` and `zone`.
 * @example parseDate("2 January 1970 +1 hour", 0, UTC, EVERYDAY_SYNTAX) // 90000
 */
export function parseDate(
  text: string,
  now: number,
  zone: Zone,
  syntax: DateSyntax,
): number | { reason: string } {
  const instant = parseIso(text, zone);
  if (instant !== undefined) return instant;
  const tidy = text
    .toLowerCase()
    .replace(/\s{2,}|[^\S ]/g, " ")
    .trim();
  if (tidy.length > MAX_LENGTH) return { reason: `it is longer than ${MAX_LENGTH} characters` };
  const parsed = new ParsedDate();
  const reason = readParts(tidy, syntax, parsed);
  if (reason !== undefined) return { reason };
  // PHP reads "now EST" as the time on the local clock, taken as if it were in New York.
  const seconds = resolve(parsed, now, syntax === EVERYDAY_SYNTAX ? (parsed.zone ?? zone) : zone);
  return Math.abs(seconds) <= MAX_SECONDS ? seconds : { reason: "it is out of range" };
}

function grammarOf(syntax: DateSyntax): Grammar {
  syntax.grammar ??= syntax.rules().map(([source, read]) => ({
    pattern: new RegExp(source, "y"),
    read,
  }));
  return syntax.grammar;
}

function skipFiller(text: string, start: number): number {
  let at = start;
  while (at < text.length && " ,.".includes(text.charAt(at))) at++;
  return at;
}

function readParts(text: string, syntax: DateSyntax, parsed: ParsedDate): string | undefined {
  let at = skipFiller(text, 0);
  if (at === text.length && syntax === EVERYDAY_SYNTAX) return "it is empty";
  while (at < text.length) {
    const end = readPart(text, at, syntax, parsed);
    if (typeof end === "string") return end;
    at = skipFiller(text, end);
  }
  return undefined;
}

/**
 * Applies the first rule that matches, or for PHP the longest. Returns the match's end, or the reason for
 * failing.
 */
function readPart(text: string, at: number, syntax: DateSyntax, parsed: ParsedDate): number | string {
  chargeSteps(STEPS_PER_PART);
  let best: Grammar[number] | undefined;
  let end = at;
  for (const rule of grammarOf(syntax)) {
    rule.pattern.lastIndex = at;
    if (!rule.pattern.test(text) || rule.pattern.lastIndex <= end) continue;
    best = rule;
    end = rule.pattern.lastIndex;
    if (syntax === EVERYDAY_SYNTAX || end === text.length) break;
  }
  if (best === undefined) return `${JSON.stringify(text.slice(at))} is not understood`;
  best.pattern.lastIndex = at;
  return best.read(parsed, best.pattern.exec(text)?.groups ?? {}) ?? end;
}
