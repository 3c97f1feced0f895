import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { truncate } from "sigilate/runtime";
import { expect, test } from "vitest";
import { render } from "../support/render.js";

test.each([
  ["Hi🇫🇷 there", 4, "…", "Hi…"],
  ["🇫🇷🇩🇪🇮🇹", 5, "", "🇫🇷🇩🇪"],
  ["cafe\u0301 noir", 4, "", "caf"],
  ["a👩‍👩‍👧b", 5, "", "a"],
  ["a\r\nb", 2, "", "a"],
  ["abcdef", 1, "👍🏽", ""],
  ["日本語です", 3, "", "日本語"],
])("%j truncated to %i with %j is %j", (text, length, appendage, expected) => {
  expect(render("{{ truncate($text, $length, $appendage) }}", { text, length, appendage })).toBe(expected);
});

test("truncate keeps as many whole graphemes as fit", () => {
  const unit = fc.constantFrom(..."a \r\n©я語か\u3099한\u1100\u1161\u11a8\u0301\u200d\ufe0f👩🏽🇫क्\u0600");
  const segmenter = new Intl.Segmenter("en");
  const keepsWhole = (text, length) => {
    const starts = Array.from(segmenter.segment(text), ({ index }) => text.slice(0, index));
    expect(truncate(text, length)).toBe([...starts, text].findLast((start) => [...start].length <= length));
  };
  fc.assert(fc.property(fc.string({ unit }), fc.nat(8), keepsWhole), { seed: 1, numRuns: 3000 });
});

test("an unknown locale does not mean the machine's", () => {
  const script = `import { evaluate } from "sigilate";
    console.log(1234.5.toLocaleString(), evaluate("number(1234.5) + ' ' + currency(1)", {}, {}, { locale: "xx" }));`;
  const env = { ...process.env, LC_ALL: "de_DE.UTF-8" };
  const printed = execFileSync(process.execPath, ["--input-type=module", "-e", script], {
    env,
    encoding: "utf8",
  });
  expect(printed).toBe("1.234,5 1,234.5 $1.00\n");
});
