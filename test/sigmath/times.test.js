import dayjs from "dayjs";
import { DateTime } from "luxon";
import moment from "moment";
import { Temporal } from "temporal-polyfill";
import { describe, expect, test } from "vitest";
import { failure, render } from "../support/render.js";

const ISO = "2024-03-05T14:07:09.250Z";
const MILLISECONDS = Date.parse(ISO);

const CLASSES = {
  Date: (time) => new Date(time),
  Luxon: (time) => DateTime.fromMillis(time, { zone: "Asia/Tokyo" }),
  "Day.js": (time) => dayjs(time),
  Moment: (time) => moment(time).utcOffset(-300),
  Instant: (time) => Temporal.Instant.fromEpochMilliseconds(time),
  ZonedDateTime: (time) => Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO("America/Lima"),
};

const order = (a, b) =>
  render('{{ if($a < $b, "<") }}{{ if($a == $b, "=") }}{{ if($a > $b, ">") }}', { a, b }, { escape: "none" });
const date = (time, zone) => render('{{ date("Y-m-d H:i:s.v", $time) }}', { time }, {}, { zone });

describe.each(Object.entries(CLASSES))("%s", (_, make) => {
  const time = make(MILLISECONDS);

  test("is shown in the render's zone", () => {
    expect(date(time, "Europe/Berlin")).toBe("2024-03-05 15:07:09.250");
  });

  test("compares by its instant with times, timestamps and ISO text", () => {
    const written = [(ms) => ms, (ms) => ms / 1000, String, BigInt, (ms) => CLASSES.Luxon(ms).toISO()];
    for (const other of [...Object.values(CLASSES), ...written]) {
      expect([1, 0, -1].map((step) => order(time, other(MILLISECONDS + step))).join("")).toBe("<=>");
      expect(order(other(MILLISECONDS + 1), time)).toBe(">");
    }
  });

  test("compares with literals", () => {
    const source = '{{ $t > 86400 && $t < 1800000000 && $t > "2024-03-05" && $t < "2025" && $t != "" }}';
    expect(render(source, { t: time })).toBe("true");
  });
});

test("Temporal's plain dates are read in the render's zone, and compared in UTC", () => {
  const day = Temporal.PlainDate.from("2024-03-05");
  expect(date(day, "America/Lima")).toBe("2024-03-05 00:00:00.000");
  expect(date(day.withCalendar("gregory").toPlainDateTime("23:30"), "Asia/Tokyo")).toBe(
    "2024-03-05 23:30:00.000",
  );
  expect(order(day, new Date("2024-03-05"))).toBe("=");
  expect(order(day, "2024-03-05 00:00:01")).toBe("<");
});

test("Temporal's instants differ by a nanosecond", () => {
  const time = Temporal.Instant.from(ISO);
  expect(order(time, time.add({ nanoseconds: 1 }))).toBe("<");
});

test("a timestamp after the year 9999 is in milliseconds", () => {
  expect(date(253402300799)).toBe("9999-12-31 23:59:59.000");
  expect(date(253402300800)).toBe("1978-01-11 21:31:40.800");
  expect(date(`${MILLISECONDS}`)).toBe("2024-03-05 14:07:09.250");
});

test("an invalid time is refused by date, and has no order", () => {
  for (const time of [dayjs("x"), DateTime.invalid("x"), moment.invalid()]) {
    expect(failure('{{ date("Y", $time) }}', { time }).code).toBe("invalid-date");
    expect(order(time, new Date(0))).toBe("");
  }
});

test("a plain object's functions are not called to find a time", () => {
  const time = { toDate: expect.unreachable, valueOf: expect.unreachable };
  expect(failure('{{ date("Y", $time) }}', { time }).code).toBe("invalid-date");
  expect(failure("{{ $time > 0 }}", { time }).code).toBe("unprintable");
  expect(render("{{ $time == $now }}", { time, now: new Date(0) })).toBe("false");
});
