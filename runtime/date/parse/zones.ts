import { findZone, type Zone } from "../zone.js";
import type { Groups, ParsedDate, Rule } from "./parsed-date.js";
import { WORD_END } from "./words.js";

export const ZONE_NAME = "[a-z]+(?:/[a-z_]+(?:-[a-z]+)*)+";

/** The values are hours ahead of UTC. An ambiguous abbreviation has the meaning that PHP gives it. */
// biome-ignore format: a line for each region
export const ABBREVIATIONS: Record<string, number> = {
  z: 0, ut: 0, utc: 0, uct: 0, gmt: 0,
  wet: 0, west: 1, bst: 1, cet: 1, cest: 2, met: 1, mest: 2, eet: 2, eest: 3, msk: 3, msd: 4,
  wat: 1, cat: 2, sast: 2, eat: 3,
  idt: 3, pkt: 5, wib: 7, wita: 8, wit: 9, hkt: 8, jst: 9, kst: 9,
  awst: 8, awdt: 9, acst: 9.5, acdt: 10.5, aest: 10, aedt: 11, chst: 10, nzst: 12, nzdt: 13, sst: -11,
  nst: -3.5, ndt: -2.5, ast: -4, adt: -3, est: -5, edt: -4, cst: -6, cdt: -5,
  mst: -7, mdt: -6, pst: -8, pdt: -7, akst: -9, akdt: -8, hst: -10, hdt: -9,
};

/** A second zone is ignored, because it only names the first, as in "+0100 (CET)". */
function setZone(parsed: ParsedDate, zone: Zone): string | undefined {
  parsed.zone ??= zone;
  return ++parsed.zoneCount > 2 ? "it names too many time zones" : undefined;
}

function setOffset(parsed: ParsedDate, offset: number): string | undefined {
  return setZone(parsed, { name: "", offsetAt: () => offset });
}

export function abbreviationRule(hours: Record<string, number>): Rule {
  return [
    String.raw`\(?(?<name>${Object.keys(hours).join("|")})${WORD_END}\)?`,
    (parsed, { name = "" }) => setOffset(parsed, (hours[name] ?? 0) * 3600),
  ];
}

/** The letters A to M, without J, count hours east of UTC. N to Y count hours west. */
export function readMilitaryZone(parsed: ParsedDate, { name = "" }: Groups): string | undefined {
  return setOffset(parsed, ("yxwvutsrqponzabcdefghiklm".indexOf(name) - 12) * 3600);
}

export function readOffset(
  parsed: ParsedDate,
  { sign, hours, minutes, seconds }: Groups,
): string | undefined {
  const offset = Number(hours) * 3600 + Number(minutes ?? 0) * 60 + Number(seconds ?? 0);
  return setOffset(parsed, sign === "-" ? -offset : offset);
}

export function readZoneName(parsed: ParsedDate, { name = "" }: Groups): string | undefined {
  const zone = findZone(name);
  return zone ? setZone(parsed, zone) : `"${name}" is no time zone`;
}
