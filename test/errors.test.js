import { execFileSync } from "node:child_process";
import { compile, precompile, TemplateError } from "sigilate";
import { expect, test } from "vitest";
import { failure } from "./support/render.js";

test.each([
  "<p>{{ trunctae($bio, 80) }}</p>",
  "{{ round() }}",
  "{{ name }}",
  "{{ $a",
  '{{ "}}" }}',
  "{{ 'a }}",
  "{{{ $a }}}",
  "{{ $a | upper }}",
  "{{ $a ? 1 : 2 }}",
  "{{#if $a = 1}}{{/if}}",
  "{{#eahc $a as @b}}{{/eahc}}",
  "{{#each $a}}{{/each}}",
  "{{#if $a}}\n{{/each}}",
  "{{#if $a}}",
  "{{#else}}",
  "{{ uc(“a”) }}",
  "{{\u00a0$a }}",
  "{{ 1 – 2 }}",
  "{{#import slug}}",
  '{{#import { slug } from "./slug.js"}}{{ slug(1) }}',
  '{{> "card.sigil"}}',
  "\t{{ 10 / $zero }}",
  "{{ $promise }}",
  "{{#await $promise as @value}}{{/await}}",
])("the whole message for %j", (source) => {
  const error = failure(source, { zero: 0, promise: Promise.resolve() }, { filename: "page.sigil" });
  expect(error.message).toMatchSnapshot();
});

test.each([
  ["{{#if $a}}{{#elif $b}}{{/if}}", "#else if"],
  ["{{#unless $a}}{{/unless}}", "#if !"],
  ["{{#if $a = 1}}{{/if}}", "Compare with =="],
  ["{{ if($a and $b, 1) }}", "&&"],
  ["{{ $a == null }}", "??"],
])("a habit from another engine gets advice: %s", (source, advice) => {
  expect(failure(source).hint).toContain(advice);
});

test("a missing member is quoted with its brackets", () => {
  expect(failure("{{ ($a ?? $b).c }}", {}, { strict: true }).reason).toBe("($a ?? $b).c is missing");
});

test("a function that a module cannot hold is reported at its call", () => {
  expect(() => precompile("\n{{ slug() }}", { functions: { slug() {} } })).toThrow("template:2:4");
});

test("an error has its parts as properties, and counts every kind of line end", () => {
  const error = failure("a\r\nb\rc\n  {{ nope() }}", {}, { filename: "a b.sigil" });
  expect(error).toBeInstanceOf(TemplateError);
  expect(error).toMatchObject({
    code: "unknown-function",
    filename: "a b.sigil",
    line: 4,
    column: 6,
    frame: "  4 |   {{ nope() }}\n    |      ^^^^",
  });
});

test("one compilation reports all that it finds", () => {
  const error = failure("{{ a() }}\n{{ 1 + }}\n{{ b() }}");
  expect([error, ...error.others].map(({ line }) => line)).toEqual([1, 2, 3]);
});

test("what a host function throws is the cause", () => {
  const cause = new RangeError("no such user");
  const functions = {
    user() {
      throw cause;
    },
  };
  const error = failure("\n{{ user(1) }}", {}, { functions });
  expect(error).toMatchObject({ code: "thrown", line: 2, column: 4 });
  expect(error.cause).toBe(cause);
});

test("a mistaken option is a TypeError, not a silent default", () => {
  expect(() => compile("", { dialect: "sigmat" })).toThrow(
    'Unknown dialect "sigmat". Did you mean "sigmath"?',
  );
  expect(() => compile("", { escape: false })).toThrow(TypeError);
  expect(() => compile("", { limits: { step: 5 } })).toThrow('Did you mean "steps"?');
  expect(() => compile("", { limits: { steps: NaN } })).toThrow(TypeError);
  expect(() => compile(Buffer.from(""))).toThrow("must be a string");
});

test("the stack names the template's line under --enable-source-maps", () => {
  const script = `import { compile } from "sigilate";
    try { compile("a\\nb\\n  {{ 1 / $zero }}", { filename: "page.sigil" })({ zero: 0 }); } catch (error) { console.log(error.stack); }`;
  const stack = execFileSync(
    process.execPath,
    ["--enable-source-maps", "--input-type=module", "-e", script],
    { encoding: "utf8" },
  );
  expect(stack).toMatch(/^\s+at .*page\.sigil:3:6/m);
});
