import { IANAZone } from "luxon";
import { chargeSteps } from "../limits/budget.js";
import type { RenderContext } from "../values/context.js";
import { MAX_SECONDS } from "./calendar.js";
import { ABBREVIATION, unknownZone } from "./clock.js";

export interface Zone {
  readonly name: string;
  /** Returns how many seconds the zone is ahead of UTC at a Unix time. */
  offsetAt(seconds: number): number;
}

export const UTC: Zone = { name: "UTC", offsetAt: () => 0 };

const MAX_ZONES = 1024;
/** This limit is for all zones together. It covers about 500 years in a few megabytes. */
const MAX_SAMPLES = 65_536;
/** Samples are about three days apart. No zone has changed its offset and changed it back in less. */
const SAMPLE_SPACING = 262_144;
/** This is the year 1800. No zone changed its offset before then. */
const EARLIEST = -5_364_662_400;
const LOAD_STEPS = 5000;
const SAMPLE_STEPS = 200;

const zones = /* @__PURE__ */ new Map<string, Zone>();
let sampleCount = 0;

/** Returns the zone with an IANA name, if there is one. */
export function findZone(name: string): Zone | undefined {
  if (name === "UTC") return UTC;
  let zone = zones.get(name);
  if (zone === undefined) {
    chargeSteps(LOAD_STEPS);
    // Luxon keeps a formatter for each spelling for ever, so it is always given the name in lower case.
    const rules = new IANAZone(name.toLowerCase());
    if (!rules.isValid || ABBREVIATION.test(rules.name)) return undefined;
    zone = { name, offsetAt: cachedOffsets(rules) };
    if (zones.size >= MAX_ZONES) zones.clear();
    zones.set(name, zone);
  }
  return zone;
}

export function contextZone(context: RenderContext | undefined): Zone {
  const name = context?.zone ?? "UTC";
  return findZone(String(name)) ?? unknownZone(name);
}

/** Caches samples of the offset, as Intl is slow. Between two samples that differ, it samples more finely. */
function cachedOffsets(rules: IANAZone): Zone["offsetAt"] {
  const samples = new Map<number, number>();
  const sample = (seconds: number): number => {
    let offset = samples.get(seconds);
    if (offset === undefined) {
      chargeSteps(SAMPLE_STEPS);
      offset = Math.round(rules.offset(seconds * 1000) * 60);
      if (++sampleCount > MAX_SAMPLES) {
        zones.clear();
        samples.clear();
        sampleCount = 0;
      }
      samples.set(seconds, offset);
    }
    return offset;
  };
  return (time) => {
    const seconds = Math.min(Math.max(time, EARLIEST), MAX_SECONDS - 2 * SAMPLE_SPACING);
    for (let spacing = SAMPLE_SPACING; ; spacing /= 8) {
      const start = Math.floor(seconds / spacing) * spacing;
      const offset = sample(start);
      if (spacing === 1 || offset === sample(start + spacing)) return offset;
    }
  };
}
