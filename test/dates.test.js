import { readFileSync } from "node:fs";
import fc from "fast-check";
import { createBudget, formatDate, toMoment, withBudget } from "sigilate/runtime";
import { describe, expect, test } from "vitest";
import { EVERYDAY_SYNTAX, PHP_SYNTAX, parseDate } from "../runtime/date/parse/index.ts";
import { findZone, UTC } from "../runtime/date/zone.ts";

const now = new Date("2024-05-17T12:00:00Z");
const date = (format, time, zone, offset) => formatDate(format, toMoment({ now, zone }, time, offset));
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 500 });
const recorded = (name) =>
  readFileSync(new URL(`./dates/${name}.jsonl`, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

describe("formatting", () => {
  test("prints every letter as recorded from PHP 8.2", () => {
    const letters = [..."djSlDNwzWmnFMtYyXxoLHGhgaAisvuBUeTIOPpZcr"].join("|");
    for (const [zone, time, output] of recorded("letters")) {
      expect(date(letters, new Date(time * 1000), zone)).toBe(output);
    }
  });

  test("takes the character after a backslash as text", () => {
    expect(date("\\Y\\\\Y \\😀 \\", 0)).toBe("Y\\1970 😀 \\");
  });

  test("agrees with Date over its whole range", () => {
    check(fc.date({ noInvalidDate: true }), (time) => {
      expect(Number(date("Y", time))).toBe(time.getUTCFullYear());
      expect(date("m-d\\TH:i:s.vp", time)).toBe(time.toISOString().slice(-19));
    });
  });

  test.each(["Europe/Berlin", "Australia/Lord_Howe", "Africa/Casablanca", "America/Boa_Vista"])(
    "cached offsets agree with Intl in %s",
    (timeZone) => {
      const clock = new Intl.DateTimeFormat("en-GB", { timeZone, timeStyle: "medium" });
      check(fc.integer({ min: -1e9, max: 2e9 }), (time) => {
        expect(date("H:i:s", time, timeZone)).toBe(clock.format(time * 1000));
      });
    },
  );

  test("takes seconds as a number, bigint or decimal text, and adds the offset", () => {
    for (const time of [86_400, 86_400n, "86400"]) expect(date("j H", time, "UTC", "-3600")).toBe("1 23");
    expect(date("s.u", -0.25)).toBe("59.750000");
  });

  test.each([
    [[undefined], "the time is missing"],
    [[[]], "not a list"],
    [[new Date(Number.NaN)], "an invalid Date"],
    [[1e16], "out of range"],
    [[0, "UTC", "an hour"], 'the offset must be a number of seconds, not "an hour"'],
    [[0, "Europe/Bonn"], 'unknown time zone "Europe/Bonn"'],
    [[0, "BST"], 'unknown time zone "BST"'],
  ])("refuses %j", (args, reason) => {
    expect(() => date("Y", ...args)).toThrow(reason);
  });
});

describe("everyday dates", () => {
  test.each([
    ["8 November, 2011", "2011-11-08 00:00"],
    ["4th of July 1976 at 5 p.m.", "1976-07-04 17:00"],
    ["2014.10.06", "2014-10-06 00:00"],
    ["25/12/2014", "2014-12-25 00:00"],
    ["12/25/2014", "2014-12-25 00:00"],
    ["04/04/2014", "2014-04-04 00:00"],
    ["1\u00a0May\u00a00800", "0800-05-01 00:00"],
    ["Fri May 17 2024 14:00:00 GMT+0200 (Central European Summer Time)", "2024-05-17 12:00"],
    ["2024-01-01 10:00 UTC+2", "2024-01-01 08:00"],
    ["2024-07-01 10:00 America/New_York", "2024-07-01 14:00"],
    ["now EST", "2024-05-17 12:00"],
    ["next Friday 9am", "2024-05-24 09:00"],
    ["1 week 2 days ago", "2024-05-08 12:00"],
    ["+1 weekday", "2024-05-20 12:00"],
    ["last day of February 2024", "2024-02-29 00:00"],
    ["second Tuesday of next month", "2024-06-11 00:00"],
    ["2020-W53-5 3 days ago", "2020-12-29 00:00"],
  ])("reads %s", (text, output) => {
    expect(date("Y-m-d H:i", text)).toBe(output);
  });

  test.each([
    ["03/04/2020", "either the day or the month may come first"],
    ["2020-01-01 10:00 IST", "IST is ambiguous"],
    ["2020-13-01", "there is no month 13"],
    ["32 May 1991", "there is no day 32"],
    ["2020-01-01 25:00", "there is no hour 25"],
    ["2020-01-01 2020-01-02", "it names two dates"],
    ["10:00 11:00", "it names two times of day"],
    ["+1.5 hours", "is not understood"],
    ["1 May 2020 or so", '"or so" is not understood'],
    ["10:00 Mars/Olympus", "is no time zone"],
    ["+9999999999999 years", "it is out of range"],
    [" ", "it is empty"],
  ])("refuses %j", (text, reason) => {
    expect(() => date("Y", text)).toThrow(reason);
  });

  test("resolves skipped and repeated times as PHP does", () => {
    expect(date("H:i T", "2024-03-31 02:30", "Europe/Berlin")).toBe("03:30 CEST");
    expect(date("H:i T", "2024-10-27 02:30", "Europe/Berlin")).toBe("02:30 CET");
    expect(date("H:i T", "2024-11-03 01:30", "America/New_York")).toBe("01:30 EDT");
  });

  test("charges for reading under limits", () => {
    const read = (steps) => withBudget(createBudget(steps, 100, 1), () => date("j", "+1 day ".repeat(10)));
    expect(read(1000)).toBe("27");
    expect(() => read(100)).toThrow("steps limit");
  });
});

test("the php syntax reads dates as recorded from PHP 8.2", () => {
  for (const [text, seconds] of recorded("php-syntax")) {
    const result = parseDate(text, now / 1000, UTC, PHP_SYNTAX);
    expect(typeof result === "number" ? Math.floor(result) : null, text).toBe(seconds);
  }
});

describe.each([
  ["everyday", EVERYDAY_SYNTAX],
  ["php", PHP_SYNTAX],
])("the %s syntax", (_, syntax) => {
  test("reads ISO dates alike with and without the short cut", () => {
    const zone = findZone("America/New_York");
    const times = fc.date({ min: new Date(-4e12), max: new Date(4e12), noInvalidDate: true });
    const endings = fc.constantFrom("", "Z", "+05:45", "-11:00");
    check(times, fc.constantFrom(10, 19, 23), endings, (time, length, ending) => {
      const text = time.toISOString().slice(0, length) + (length > 10 ? ending : "");
      expect(parseDate(text, 0, zone, syntax)).toBeCloseTo(parseDate(`${text} `, 0, zone, syntax), 4);
    });
  });

  test("gives a time or a reason for any text", () => {
    const parts = fc.constantFrom(
      ..."0|1|12|99|2020|-|+|/|.|:| |t|w|@|may|fri|last|day|of|ago|pm|utc".split("|"),
    );
    check(fc.string({ unit: parts, maxLength: 12 }), (text) => {
      const result = parseDate(text, 0, UTC, syntax);
      expect(Number.isFinite(result) || result.reason.length > 0).toBe(true);
    });
  });

  test("refuses a text that no date is as long as", () => {
    expect(parseDate("1 ".repeat(1e6), 0, UTC, syntax).reason).toBe("it is longer than 200 characters");
  });
});
