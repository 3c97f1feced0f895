import { createRequire } from "node:module";
import fc from "fast-check";
import { textWidth, truncateToWidth } from "sigilate/runtime";
import { describe, expect, test } from "vitest";
import { loadFont } from "../src/node/font.ts";

const width = (...args) => textWidth(undefined, ...args);
const truncate = (...args) => truncateToWidth(undefined, ...args);
/** At 750 points an em is 1,000 pixels. */
const units = (text, font) => width(text, font, 750);

describe("widths", () => {
  test.each([
    ["verdana", 989 + 275],
    ["Comic Sans MS", 1040 + 280],
    ["courier", 600 + 600],
    ["ARIAL", 944 + 222],
    ["times", 944 + 278],
  ])("come from the table of %s", (font, expected) => {
    expect(units("Wi", font)).toBe(expected);
  });

  test("default to 12-point Verdana, and to 2 for no text", () => {
    expect([width("Foobar"), width("")]).toEqual([55, 2]);
  });

  test.each([
    ["é", 556],
    ["e\u0301", 556],
    ["Ÿ", 667],
    ["Ж", 923],
    ["\u00a0", 278],
    ["\u200b", 0],
    ["漢かカ한", 4000],
    ["ｶ", 500],
    ["👨‍👩‍👧", 1250],
    ["🇸🇪", 1250],
  ])("cover %j", (text, expected) => {
    expect(units(text, "arial")).toBe(expected);
  });

  test("refuse an unknown font or an impossible size", () => {
    expect(() => width("a", "constructor")).toThrow(
      'unknown font "constructor"; the known ones are verdana,',
    );
    expect(() => width("a", "arial", 0)).toThrow("a font's size must be above 0, not 0");
  });
});

describe("truncating", () => {
  test.each([
    [[60], "Foobar"],
    [[30], "Foo"],
    [[30, "comic", 10], "Foo"],
    [[30, "comic", 10, "..."], "Fo..."],
    [[60, "verdana", 12, "..."], "Foobar"],
    [[7, "verdana", 12, "..."], "."],
    [[-1], ""],
  ])("Foobar to %j", (args, output) => {
    expect(truncate("Foobar", ...args)).toBe(output);
  });

  test("keeps whole characters and never exceeds the width", () => {
    const characters = fc.array(fc.constantFrom("W", "i", "e\u0301", "漢", "👍🏽", "🇸🇪", "👨‍👩‍👧"), {
      minLength: 1,
    });
    const property = fc.property(characters, fc.integer({ min: 20, max: 150 }), (parts, room) => {
      const result = truncate(parts.join(""), room, "times", 12, "…");
      const allowed = [parts.join(""), ...parts.map((_, count) => `${parts.slice(0, count).join("")}…`)];
      expect(allowed).toContain(result);
      expect(width(result, "times")).toBeLessThanOrEqual(room);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe("a user's font", () => {
  const { resolve } = createRequire(import.meta.url);

  test.each(["woff", "woff2"])("is read from a %s file", async (format) => {
    const mono = await loadFont(
      resolve(`@fontsource/roboto-mono/files/roboto-mono-latin-400-normal.${format}`),
    );
    expect(textWidth({ fonts: { mono } }, "Wi", "Mono", 750)).toBe(1200);
  });

  test("may be plain data, and replace a built-in font", () => {
    const fonts = { verdana: { unitsPerEm: 16, widths: { i: 2 }, defaultWidth: 7 } };
    expect(textWidth({ fonts }, "iX")).toBe(9);
  });

  test("is refused with a reason", async () => {
    await expect(loadFont("package.json")).rejects.toThrow("package.json: cannot read this font");
    expect(() => textWidth({ fonts: { a: Promise.resolve() } }, "x", "a")).toThrow("await it first");
  });
});
