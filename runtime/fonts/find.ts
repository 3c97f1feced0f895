import { fail } from "../errors/error.js";
import type { RenderContext } from "../values/context.js";
import { isA } from "../values/realm.js";
import type { FontMetrics } from "./metrics.js";
import { ARIAL, type CharactersByWidth, COMIC, TIMES, VERDANA } from "./widths.js";

const NAMES = ["verdana", "comic", "courier", "arial", "times"];

let builtIn: Map<string, FontMetrics> | undefined;
let verdanaMetrics: FontMetrics | undefined;

function unpack(table: CharactersByWidth): FontMetrics {
  const widths: FontMetrics["widths"] = {};
  for (const [width, characters] of Object.entries(table)) {
    for (const character of characters) widths[character] = Number(width);
  }
  return { unitsPerEm: 1000, widths };
}

/** Verdana is the default font, and the one with the most characters. */
export function verdana(): FontMetrics {
  verdanaMetrics ??= unpack(VERDANA);
  return verdanaMetrics;
}

function builtInFonts(): Map<string, FontMetrics> {
  const comic = unpack(COMIC);
  const times = unpack(TIMES);
  const courier = { unitsPerEm: 1000, widths: {}, defaultWidth: 600 };
  return new Map([
    ["verdana", verdana()],
    ["comic", comic],
    ["comic sans", comic],
    ["comic sans ms", comic],
    ["courier", courier],
    ["courier new", courier],
    ["arial", unpack(ARIAL)],
    ["times", times],
    ["times new roman", times],
  ]);
}

/** Finds a font in the render context, or else among the built-in ones. Case does not matter. */
export function findFont(context: RenderContext | undefined, name: string): FontMetrics {
  const wanted = name.toLowerCase();
  const own = context?.fonts;
  const ownNames = own ? Object.keys(own) : [];
  const ownName = ownNames.find((candidate) => candidate.toLowerCase() === wanted);
  if (ownName !== undefined) return checked(ownName, own?.[ownName]);
  builtIn ??= builtInFonts();
  return (
    builtIn.get(wanted) ??
    fail(
      "unknown-font",
      `unknown font "${name.slice(0, 60)}"; the known ones are ${[...NAMES, ...ownNames].join(", ")}`,
    )
  );
}

function checked(name: string, font: FontMetrics | undefined): FontMetrics {
  if (font?.widths && font.unitsPerEm > 0) return font;
  const advice = isA(font, Promise) ? "is a promise; await it first" : "needs unitsPerEm and widths";
  return fail("invalid-font", `the render context's font "${name}" ${advice}`);
}
