import fc from "fast-check";
import { compile, raw } from "sigilate";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { PLAYERS, usePlayer } from "../support/players.js";
import { readAll } from "../support/render.js";

const decode = (bytes) => new TextDecoder().decode(bytes);

/** A vector holds 8 or 16 units, the JavaScript player changes its way at 128, and a piece ends at 24,576. */
const BOUNDARIES = [0, 8, 16, 32, 128, 512, 24_576, 49_152];

// The low bytes of U+0126, U+013C, U+0122 and U+0127 are those of & < " and '.
const unit = fc.constantFrom(
  ..."a&<>\"' /:%?+\0\x7f\x80\xffĦļĢħ\u07ff\u0800日\ud7ff\ue000\ufffd\uffff😀",
  "\ud83d",
  "\ude00",
);
const nearBoundary = (boundaries) =>
  fc
    .tuple(fc.constantFrom(...boundaries), fc.integer({ min: -3, max: 3 }))
    .map(([boundary, offset]) => Math.max(0, boundary + offset));
const short = fc.oneof(fc.string({ unit, maxLength: 20 }), fc.string({ unit: "binary" }));
const textNear = (boundaries) =>
  fc
    .tuple(short, fc.constantFrom("x", "é", "日", "😀", "<"), nearBoundary(boundaries), short)
    .map(([start, filler, length, end]) => start.padEnd(length, filler) + end);

const number = fc.oneof(
  fc.double(),
  fc.integer(),
  fc.tuple(fc.integer(), fc.nat(9)).map(([units, places]) => units / 10 ** places),
  fc
    .tuple(fc.nat(22), fc.constantFrom(-1, 0, 1), fc.constantFrom(-1, 1))
    .map(([n, by, sign]) => sign * (10 ** n + by)),
  fc.constantFrom(-0, 2 ** 31, -(2 ** 31), 2 ** 53, 0.0005, 1.005, -0.001, 2147483.647, 2147483.648),
);
const other = fc.oneof(fc.constantFrom(null, undefined, true), fc.bigInt(), short.map(raw));
const value = fc.oneof(short, short, textNear(BOUNDARIES), number, other);

const PLACES = {
  text: ["<p>", "</p>"],
  "double quotes": ['<p title="', '">'],
  "single quotes": ["<p title='", "'>"],
  "a path": ['<a href="/a/', '">'],
  "a relative path": ['<a href="a', '">'],
  "a query": ['<a href="/?q=', '">'],
  "a script": ['<script>a = "', '"</script>'],
};

const check = (...args) => fc.assert(fc.asyncProperty(...args), { seed: 11, numRuns: 200 });

async function expectSameBytes(template, data) {
  const expected = Buffer.from(template(data));
  expect(expected.equals(template.bytes(data))).toBe(true);
  expect(expected.equals(Buffer.from(await readAll(template.stream(data))))).toBe(true);
}

test("Node.js has the kernel", () => {
  expect(PLAYERS.kernel).not.toBe(PLAYERS.JavaScript);
});

describe.each(Object.keys(PLAYERS))("played by %s", (player) => {
  beforeAll(() => usePlayer(player));
  afterAll(() => usePlayer("kernel"));

  describe("the bytes are those of the string", () => {
    test.each(Object.entries(PLACES))("for values in %s", (_place, [before, after]) => {
      const template = compile(`${before}{{#each $values as @value}}{{ @value }}{{/each}}${after}`);
      return check(fc.array(value, { maxLength: 5 }), (values) => expectSameBytes(template, { values }));
    });

    test("for any constants between the values", () =>
      check(fc.array(fc.tuple(textNear(BOUNDARIES.slice(0, -2)), value), { maxLength: 4 }), (parts) => {
        const source = parts.map(([text], index) => `${text.replace(/[{\\]/g, "")}{{ $v${index} }}`).join("");
        const data = Object.fromEntries(parts.map(([, item], index) => [`v${index}`, item]));
        return expectSameBytes(compile(source, { escape: "none" }), data);
      }));

    test("for numbers with a fixed count of decimals", () => {
      const tags = [0, 1, 2, 3, 4, 5, 6, 7, 10].map((places) => `{{ precision(@n, ${places}) }}`);
      const template = compile(`{{#each $numbers as @n}}${tags.join(" ")};{{/each}}`);
      return check(fc.array(number.filter(Number.isFinite)), (numbers) =>
        expectSameBytes(template, { numbers }),
      );
    });

    test("for a pair that is split wherever a tape fills up", async () => {
      const template = compile("{{#each $values as @value}}{{ @value }}{{/each}}");
      for (const entries of [64, 256, 1024]) {
        for (let count = entries - 6; count < entries + 3; count++) {
          await expectSameBytes(template, { values: [...Array(count).fill("a"), "\ud83d", "", "\ude00"] });
        }
      }
    });

    test("for a page that outgrows the memory several times", () => {
      const template = compile(
        '{{#each $values as @value}}<a href="/?q={{ @value }}">{{ @value }}</a>{{/each}}',
      );
      return expectSameBytes(template, { values: Array(40).fill("日<😀".repeat(9000)) });
    });
  });

  const paragraph = compile("<p>{{ $a }}</p>");

  test("a later render does not change an earlier result", () => {
    const first = paragraph.bytes({ a: "one" });
    paragraph.bytes({ a: "two" }).fill(0);
    expect(decode(first)).toBe("<p>one</p>");
  });

  test("results of any size keep their bytes, in a buffer that is not kept huge", () => {
    const texts = [3e6, ...Array.from({ length: 300 }, (_, index) => index * 5)].map((length) =>
      `${length}`.padEnd(length),
    );
    const results = texts.map((a) => paragraph.bytes({ a }));
    expect(results.map(decode).join() === texts.map((a) => `<p>${a}</p>`).join()).toBe(true);
    expect(Math.max(...results.slice(1).map(({ buffer }) => buffer.byteLength))).toBeLessThan(100_000);
    expect(results[1]).toStrictEqual(new TextEncoder().encode("<p>0</p>"));
  });

  test("a render may run inside a getter or a helper, to any depth and at any point of the tape", () => {
    const list = compile("[{{#each $items as @item}}{{ @item.text }},{{ length(@item.text) }}{{/each}}]");
    const nested = (render, counts) => ({
      items: Array.from({ length: counts[0] }, (_, index) => ({
        get text() {
          return counts.length > 1 && index % 300 === 70 ? render(nested(render, counts.slice(1))) : "é&";
        },
      })),
    });
    const inBytes = (data) => decode(list.bytes(data));
    expect(inBytes(nested(inBytes, [700, 100, 80])) === list(nested(list, [700, 100, 80]))).toBe(true);

    const functions = { inner: () => decode(paragraph.bytes({ a: "in" })) };
    expect(decode(compile("[{{ inner() }}]", { escape: "none", functions }).bytes())).toBe("[<p>in</p>]");
  });

  test("a failed render leaves nothing behind, and keeps its place", () => {
    const failing = compile("{{ $a }}\n {{ 1 / 0 }}");
    for (const a of ["\ud83d", "x".repeat(3e6)]) {
      expect(() => failing.bytes({ a })).toThrow(
        expect.objectContaining({ code: "division-by-zero", line: 2 }),
      );
      expect(decode(paragraph.bytes({ a: "\ude00" }))).toBe("<p>\ufffd</p>");
    }
  });

  test("a render goes on after one inside it has failed", () => {
    const inner = compile("secret{{ $a }}{{ 1 / 0 }}");
    const attempt = () =>
      void expect(() => inner.bytes({ a: "x".repeat(50_000) })).toThrow("division by zero");
    const outer = compile("<b>{{ $a }}{{ attempt() }}</b>", { functions: { attempt } });
    expect(decode(outer.bytes({ a: "kept" }))).toBe("<b>kept</b>");
  });

  test("templates stay right after their constants have made room for others", async () => {
    const reader = compile("<i>{{#await $a as @a}}{{ @a }}{{/await}}</i>").stream({ a: 1 }).getReader();
    expect(decode((await reader.read()).value)).toBe("<i>");
    for (let index = 0; index < 12; index++) {
      const source = `${index}`.padEnd(400_000, "日");
      expect(decode(compile(source, { escape: "none" }).bytes()) === source).toBe(true);
      expect(decode(paragraph.bytes({ a: index }))).toBe(`<p>${index}</p>`);
    }
    expect(decode((await reader.read()).value)).toBe("1</i>");
  });
});

test("the output limit counts a value as it is printed", () => {
  const source = '{{ $a }}<a href="/{{ $a }}">{{ $n }}{{ precision($n, 2) }}{{ $whole }}';
  const data = { a: "<é", n: -1.5, whole: 1234 };
  const { length } = compile(source)(data);
  expect(decode(compile(source, { limits: { output: length } }).bytes(data))).toHaveLength(length);
  expect(() => compile(source, { limits: { output: length - 1 } }).bytes(data)).toThrow(
    expect.objectContaining({ code: "output-limit" }),
  );
});
