import { precompile } from "sigilate";
import { expect, test } from "vitest";
import { render } from "./support/render.js";

/** The statements of the string form, without those that only set the position. */
function generated(source, options) {
  const [, body] = /^function render\(.*?\{\n(.*?)^\}/ms.exec(precompile(source, options).code);
  return body
    .split("\n")
    .map((line) => line.trim())
    .filter(
      (line) => line && !/^(let (out|position)|position =|try|\} catch|throw|return|const \$ =)/.test(line),
    )
    .join(" ")
    .replace(/^(.*\S) \}$/, (whole, inner) => (body.includes("try {") ? inner : whole));
}

test.each([
  ["folds and escapes constants", '<p>{{ uc("a<") + (1 + 2) }}</p>', 'out += "<p>A&lt;3</p>";'],
  ["drops dead branches", "{{ @debug = false }}{{#if @debug}}{{ $a }}{{#else}}b{{/if}}", 'out += "b";'],
  ["does not escape a number", "{{ $a / 2 }}", "out += numberText(toNumber($.a) / 2);"],
  [
    "knows a variable's type",
    "{{ @n = length($a) }}{{ @n * 3 > 2 }}",
    "let n; n = lengthOf($.a); out += toText(n * 3 > 2);",
  ],
  ["escapes both results of a choice", '{{ if($a, "<", "&") }}', 'out += isFilled($.a) ? "&lt;" : "&amp;";'],
  ["never folds a random number", "{{ random(1, 1) }}", "out += numberText(random(context, 1, 1));"],
])("%s", (_, source, expected) => expect(generated(source)).toBe(expected));

test("compiles a literal date format", () => {
  expect(generated('{{ date("Y-m-d") }}')).not.toContain("Y-m-d");
});

test("keeps a table of variables only where a name is computed", () => {
  expect(generated('{{ @a = $b }}{{ fetchvar("@a") }}')).not.toContain("variableTable");
  expect(generated("{{ @a = $b }}{{ fetchvar($name) }}")).toContain("variableTable");
});

test("a constant that fails does so only where it is reached", () => {
  expect(render("{{#if $a}}{{ 1 / 0 }}{{/if}}ok")).toBe("ok");
});

test("folding cannot blow a template up", () => {
  const source = '{{ padding("", 4000) }}'.repeat(2000);
  expect(precompile(source).code.length).toBeLessThan(30 * source.length);
});

test("a template without limits has no code for them", () => {
  expect(precompile("{{#each $a as @b}}{{ uc(@b) }}{{/each}}").code).not.toMatch(
    /charge|counted|weigh|Budget/,
  );
});
