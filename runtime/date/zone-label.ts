// Intl knows a zone's offsets, but neither the tz database's abbreviations nor its daylight-saving flag.

import { offsetText } from "./digits.js";
import type { Moment } from "./moment.js";
import { ZONE_LABELS } from "./zone-label-table.js";

export interface ZoneLabel {
  abbreviation: string;
  daylightSaving: boolean;
}

/** A rule says what an offset is called in a zone, from a Unix time on. */
interface Rule extends ZoneLabel {
  offset: number;
  since: number;
}

const RULE = /(-00|[A-Za-z]*)(\*?)([+-]\d+)(s?)(?:@(-?\d+))?/g;

let rulesByZone: Map<string, Rule[]> | undefined;

export function zoneLabel({ zone, offset, unix }: Moment): ZoneLabel {
  if (zone === "UTC") return { abbreviation: zone, daylightSaving: false };
  rulesByZone ??= readTable();
  return (
    rulesByZone.get(zone.toLowerCase())?.findLast((rule) => rule.offset === offset && rule.since <= unix) ?? {
      abbreviation: offset % 900 === 0 ? numericName(offset) : "LMT",
      daylightSaving: false,
    }
  );
}

/** Names an offset by its digits, such as `-03` or `+0545`. */
function numericName(offset: number): string {
  return offsetText(offset, "").slice(0, offset % 3600 === 0 ? 3 : 5);
}

function readTable(): Map<string, Rule[]> {
  const table = new Map<string, Rule[]>();
  for (const line of ZONE_LABELS.trim().split("\n")) {
    const [names = "", written = ""] = line.split("=");
    const rules = Array.from(written.matchAll(RULE), ([, name, star, amount, inSeconds, since]): Rule => {
      const offset = Number(amount) * (inSeconds ? 1 : 60);
      return {
        abbreviation: name || numericName(offset),
        daylightSaving: star === "*",
        offset,
        since: Number(since ?? -Infinity),
      };
    });
    for (const name of names.split(" ")) table.set(name.toLowerCase(), rules);
  }
  return table;
}
