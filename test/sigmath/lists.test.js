import { compile } from "sigilate";
import { describe, expect, test } from "vitest";
import { failure, readAll, render } from "../support/render.js";

const text = { escape: "none" };
const people = Object.freeze([
  { name: "Zoë", age: 30, team: 1 },
  { name: "Åsa", age: 9, team: 2 },
  { name: "bob", age: "30", team: "1" },
  { name: "Al" },
]);
const data = {
  people,
  stock: { tea: 2, jam: 0.1 },
  map: new Map([["a", 1]]),
  times: [new Date("2024-03-01"), "2024-01-15", new Date("2023-12-31"), 1706745600],
  day: new Date(0),
  sameDay: new Date(0),
};
const names = (list) => `join(map(${list}, @p => @p.name))`;

test.each([
  [names("filter($people, @p => @p.age > 10)"), "Zoë, bob"],
  [names("sort($people, @p => @p.name)"), "Al, Åsa, bob, Zoë"],
  [names("sort($people, @p => @p.age)"), "Åsa, Zoë, bob, Al"],
  [names("reverse($people)"), "Al, bob, Åsa, Zoë"],
  [names("group($people, @p => @p.team)[1]"), "Zoë, bob"],
  ['join(sort(["b", "10", $none, 9, "A", -1.5]))', "-1.5, 9, 10, A, b, "],
  [
    'join(sort(["12345678901234567892", "12345678901234567891"]))',
    "12345678901234567891, 12345678901234567892",
  ],
  ['join(map(sort($times), @t => date("M", @t)))', "Dec, Jan, Feb, Mar"],
  ["join(map([1, 2], @x => sum([10, 20], @y => @x * @y)))", "30, 60"],
  ["join(map([[1], [2, 3]], @x => sum(@x, @x => @x)))", "1, 5"],
  ['concat(sum([]), " ", sum($stock), " ", sum(["1", $none, 21.3, -21.1]))', "0 2.1 1.2"],
  ['sum(["12345678901234567891", 1])', "12345678901234567892"],
  ['json(unique([1, "1", "1.0", true, "true", $none, "", $other]))', '[1,"1.0",true,"true",null,""]'],
  ["length(unique([$day, $sameDay]))", "1"],
  ['concat(first(range(3, 1000000000000)), last("a😀"), first($stock), last([]))', "3😀2"],
  [
    "json([keys($stock), values($map), keys($map), keys([5]), keys($none)])",
    '[["tea","jam"],[1],["a"],[0],[]]',
  ],
  ["concat(length($stock), length({}), length($day))", "2024"],
  ['json([3 === "3", "3.10" === "3.1", 0.1 + 0.2 === 0.3, $day === $sameDay])', "[true,false,true,true]"],
  [
    'json([$none === "", $none === $other, true === "true", $people !== $people])',
    "[false,true,false,false]",
  ],
  ['concat(firstof("", 0, "a", 1 / 0), firstof("", 0), exists(""), exists($none))', "a0truefalse"],
  ['json([lines("a\r\nb\rc\n"), lines("")])', '[["a","b","c",""],[]]'],
])("%s", (expression, output) => {
  expect(render(`{{ ${expression} }}`, data, text)).toBe(output);
});

test("sorting follows the locale", () => {
  expect(render('{{ join(sort(["Å", "z"])) }}', {}, text, { locale: "sv" })).toBe("z, Å");
});

test("strict allows what is only tested", () => {
  const strict = { strict: true };
  expect(
    render("{{ exists($a.b) }} {{ firstof($a, 1) }} {{ length(filter([{}], @x => @x.a)) }}", {}, strict),
  ).toBe("false 1 0");
  expect(failure("{{ firstof($a, $b) }}", {}, strict).reason).toBe("$b is missing");
  expect(failure("{{ first([]) }}", {}, strict).reason).toBe("the first item is missing");
});

test("a host function takes the place of a list function", () => {
  expect(render("{{ sort(1, 2, 3) }}", {}, { functions: { sort: (...args) => args.length } })).toBe("3");
});

describe("@loop", () => {
  const loop =
    "{{#each $a as @x, @k, @l}}{{#if @l.first}}^{{/if}}{{ @l.number }}{{ @k }}{{ @x }}{{ if(@l.last, '.', ',') }}{{#else}}-{{/each}}";

  test.each([
    [["a", "b"], "^10a,21b."],
    [new Set("ab"), "^10a,21b."],
    [{ p: "a", q: "b" }, "^1pa,2qb."],
    [new Map([["p", "a"]]), "^1pa."],
    [undefined, "-"],
  ])("over %j", (a, output) => {
    expect(render(loop + loop, { a })).toBe(output + output);
  });

  test("is an object too, and nests", () => {
    const source =
      "{{#each [1, 2] as @a, @i, @o}}{{#each [1] as @b, @j, @n}}{{ json(@o) }}{{/each}}{{/each}}";
    expect(render(source, {}, text)).toBe(
      '{"first":true,"last":false,"number":1}{"first":false,"last":true,"number":2}',
    );
  });

  test("a stream waits for async iterables", async () => {
    const a = {
      async *[Symbol.asyncIterator]() {
        yield* [2, 1];
      },
    };
    const source = `${loop} {{ join(sort($a)) }}|{{ first($a) }}|{{ sum($a, @x => @x * sum($a)) }}`;
    expect(await readAll(compile(source).stream({ a }))).toBe("^102,211. 1, 2|2|9");
    expect(failure("{{ sum($a) }}", { a }).code).toBe("needs-stream");
  });
});

test.each([
  "sum(range(1, 1000000000000))",
  "map(@list, @x => map(@list, @y => 1))",
  "filter(@list, @x => filter(@list, @y => false))",
  "map(@list, @x => sort(@list))",
  "map(@list, @x => unique(@list))",
  "map(@list, @x => reverse(@list))",
  "map(@list, @x => { ...@map })",
  "map(@list, @x => keys(@map))",
])("the budget stops %s", (expression) => {
  const source = `{{ @list = values(range(1, 500)) }}{{ @map = group(@list, @x => @x) }}{{ @a = ${expression} }}`;
  expect(failure(source, {}, { untrusted: true, limits: { steps: 20_000 } }).code).toBe("steps-limit");
});

test.each([
  ["{{ @x => 1 }}", 4, /only in the second argument/],
  ["{{ uc(@x => 1) }}", 7, /only in the second argument/],
  ['{{ sort($people, "name") }}', 4, /Write sort\(\$list, @x => @x.name\)/],
  ["{{ map($people, $x => 1) }}", 20, /name one item with @/],
  ["{{ join(sort($people)) }}", 4, /give a key/],
  ["{{ join(sort($people, @p => [1, 2])) }}", 4, /for several keys/],
  ["{{ json({ ...range(1, 2) }) }}", 4, /not a value of this class/],
  ['{{ sum(["a"]) }}', 4, /not a number/],
  ["{{#each [] as @a, @i, @l}}{{ @l.index }}{{/each}}", 33, /first, last and number/],
  ["{{#each [] as @a, @i, @l}}{{ @l = 1 }}{{/each}}", 30, /cannot be assigned/],
  ["{{#each [] as @a, @i, @a}}{{/each}}", 1, /given twice/],
])("%s is an error", (source, column, message) => {
  expect(failure(source, data)).toMatchObject({ column, message: expect.stringMatching(message) });
});
