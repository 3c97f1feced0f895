import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { folder, printed } from "../support/files.js";

const FILES = { "data.json": '{ "a": 3 }', "f.js": "export const twice = (n) => 2 * n;" };
const FONT = createRequire(import.meta.url).resolve(
  "@fontsource/roboto-mono/files/roboto-mono-latin-400-normal.woff2",
);

test.each([
  [["-1 + 3"], "2"],
  [["--1"], "1"],
  [["-$a", "--data", "data.json"], "-3"],
  [["-round(1.5)"], "-2"],
  [["1", "-", "2"], "-1"],
  [["--dialect", "wiki", "-e < 0"], "1"],
  [["--dialect=wiki", "--", "--pi > 3"], "1"],
  [['"<é>"'], "<é>"],
  [["twice(4)", "--functions", "f.js"], "8"],
  [
    ['date("c", "now")', "--now", "2024-05-17T12:00:00Z", "--zone", "Asia/Tokyo"],
    "2024-05-17T21:00:00+09:00",
  ],
  [['date("c", "now")', "--now", "2024-05-17 12:00", "--zone", "Asia/Tokyo"], "2024-05-17T12:00:00+09:00"],
  [["$$a * 2", "--shared", "data.json"], "6"],
  [["number(1234.5)", "--locale", "de-DE"], "1.234,5"],
  [['lengthw("iiiii", "mono", 15)', "--font", `mono=${FONT}`], "60"],
])("%j", async (args, value) => {
  expect(await folder(FILES).command(["eval", ...args])).toEqual(printed(`${value}\n`));
});

test("a seed repeats random numbers", async () => {
  const { command } = folder();
  const draw = async (seed) => (await command(`eval random(1,1000000000) --seed ${seed}`)).stdout;
  const [first, again, other] = [await draw(1), await draw(1), await draw(2)];
  expect(again).toBe(first);
  expect(other).not.toBe(first);
});

test("an error has its place", async () => {
  const { status, stderr } = await folder().command(["eval", "1 + nope()"]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^<expression>:1:5: /);
});
