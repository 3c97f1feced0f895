import { chargeArgument } from "../limits/budget.js";
import { decodeEntities } from "./entities.js";
import { fitsInteger, numeral } from "./number.js";
import { wikiTrim } from "./text.js";

const INTEGER = /^[+-]?\d+$/;
const OVERLONG = /^[+-]?0*[1-9]\d{19}/;
const DEFAULT = /^#default$/i;

/** A case pairs a key with the number of the result that it selects. */
interface Case {
  key: string;
  result: number;
}

/**
 * The cases of a `#switch` are grouped by their numeric value or else their text, so that one lookup finds
 * all that can match.
 */
interface Cases {
  groups: Map<string | number, Case[]>;
  otherwise: number;
}

function comparable(text: string): string {
  return wikiTrim(decodeEntities(text));
}

function groupOf(key: string): string | number {
  const digits = key < ":" ? numeral(key) : undefined;
  return digits === undefined ? key : Number(digits);
}

/** Compares as PHP's `==` does: numbers by value, unless a double is too coarse to tell them apart. */
function looselyEqual(left: string, right: string): boolean {
  if (left === right) return true;
  const value = groupOf(left);
  if (typeof value === "string" || value !== groupOf(right)) return false;
  if (Math.abs(value) < Number.MAX_SAFE_INTEGER) return true;
  if (!Number.isFinite(value)) return false;
  const [a, b] = [numeral(left), numeral(right)] as [string, string];
  if (INTEGER.test(a) && INTEGER.test(b)) return BigInt(a) === BigInt(b) && !overflows(a);
  return (
    !(overflows(a) && overflows(b)) &&
    !(overflows(a) && INTEGER.test(b)) &&
    !(overflows(b) && INTEGER.test(a))
  );
}

function overflows(digits: string): boolean {
  return OVERLONG.test(digits) || (INTEGER.test(digits) && !fitsInteger(BigInt(digits)));
}

export function wikiSame(left: string, right: string): boolean {
  return looselyEqual(comparable(left), comparable(right));
}

/**
 * Builds the table of a `#switch`. `results` says which result each key selects. `bare` numbers the result in
 * a last argument without `=`, which overrides `#default`. The result -1 means that nothing applies.
 */
export function wikiCases(keys: string[], results: number[], bare: number): Cases {
  const groups: Cases["groups"] = new Map();
  let otherwise = bare;
  for (const [index, text] of keys.entries()) {
    const entry = { key: comparable(chargeArgument(text)), result: results[index] as number };
    const group = groupOf(entry.key);
    if (groups.get(group)?.push(entry) === undefined) groups.set(group, [entry]);
    if (bare < 0 && DEFAULT.test(entry.key)) otherwise = entry.result;
  }
  return { groups, otherwise };
}

/** Returns the number of the result that a `#switch` chooses. */
export function wikiChoose({ groups, otherwise }: Cases, subject: string): number {
  const key = comparable(subject);
  const candidates = groups.get(groupOf(key));
  if (candidates === undefined) return otherwise;
  for (const candidate of chargeArgument(candidates)) {
    if (looselyEqual(chargeArgument(key), chargeArgument(candidate.key))) return candidate.result;
  }
  return otherwise;
}

/** Sorts the arguments of a `#switch` into keys and results, given which of them have an `=`. */
export function planSwitch(named: boolean[]): { results: number[]; bare: number } {
  let count = 0;
  const results = named
    .slice(0, named.lastIndexOf(true) + 1)
    .map((hasResult) => (hasResult ? count++ : count));
  return { results, bare: results.length < named.length ? count : -1 };
}

export function wikiPick(results: string[], index: number): string {
  return index < 0 ? "" : (results[index] as string);
}
