import { expect, test } from "vitest";
import { failure, render } from "../support/render.js";

const now = new Date("2024-03-31T12:00:00Z");
const print = (expression, context) =>
  render(`{{ ${expression} }}`, {}, { escape: "none" }, { now, ...context });

test.each([
  [0, "en", "none"],
  ['"1.0"', "en", "1 one"],
  [1200, "de", "1.200 other"],
  [22, "pl", "22 few"],
  [5, "pl", "5 other"],
  [1.5, "fr", "1,5 one"],
])("the plural of %s in %s", (count, locale, output) => {
  expect(
    print(`plural(${count}, { 0: "none", one: "# one", few: "# few", other: "# other" })`, { locale }),
  ).toBe(output);
});

test.each([
  ['datetime("2024-03-05")', { zone: "America/New_York" }, "Mar 5, 2024"],
  ['datetime("2024-03-05T01:00Z")', { zone: "America/New_York" }, "Mar 4, 2024"],
  ['datetime("2024-07-05 14:07", "none", "long")', { locale: "de", zone: "Europe/Berlin" }, "14:07:00 MESZ"],
  ['datetime(0, "long", "short")', { locale: "de", zone: "Asia/Kolkata" }, "1. Januar 1970 um 05:30"],
  ['datetime("now", "short")', { locale: "xx" }, "3/31/24"],
  ['ago("2024-03-31T11:59:59.5Z")', {}, "now"],
  ['ago("2024-03-31T14:59")', {}, "in 2 hours"],
  ['ago("2024-03-31T12:00")', { zone: "Asia/Tokyo" }, "9 hours ago"],
  ['ago("2024-03-29T12:01")', {}, "1 day ago"],
  ['ago("2024-03-01")', {}, "4 weeks ago"],
  ['ago("2024-02-29")', { locale: "de" }, "vor 1 Monat"],
  ['ago("2023-03-31T12:01")', {}, "11 months ago"],
  ['ago("2026-03-31T12:00")', {}, "in 2 years"],
])("%s in %j", (expression, context, output) => {
  expect(print(expression, context)).toBe(output);
});

test.each([
  ['plural(2, { one: "a" })', {}, "invalid-argument", /add one named other/],
  ['plural(2, "a")', {}, "invalid-argument", /in an object/],
  ['datetime(0, "Y-m-d")', {}, "invalid-argument", /is not a style/],
  ['datetime("5 March")', {}, "invalid-date", /date\("U", text\)/],
  ["ago($none)", {}, "invalid-date", /missing/],
  ["datetime(0)", { zone: "BST" }, "invalid-zone", /BST/],
])("%s in %j is an error", (expression, context, code, reason) => {
  expect(failure(`{{ ${expression} }}`, {}, {}, context)).toMatchObject({
    code,
    reason: expect.stringMatching(reason),
  });
});
