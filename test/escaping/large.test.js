import { compile } from "sigilate";
import { expect, test } from "vitest";

const data = { n: -1, on: true };
const nested = (depth, inner) =>
  `${`{{#each $one as @i}}${inner}`.repeat(depth)}${"{{/each}}".repeat(depth)}`;
const one = [1];

test("20,000 tags", () => {
  const template = compile('<a href="/{{ $n }}" {{#if $on}}b{{/if}}>{{ $n }}</a>'.repeat(5000));
  expect(template(data)).toBe('<a href="/-1" b>-1</a>'.repeat(5000));
});

test("a line of 10 MB", () => {
  const line = `<p a=b>${"c &amp; ".repeat(600_000)}<script>"${"d\\n".repeat(1_700_000)}`;
  expect(compile(`${line}{{ $n }}"</script>`)(data) === `${line}-1"</script>`).toBe(true);
});

test("a srcset with 5,000 values", () => {
  const template = compile(`<img srcset="${"{{ $n }} 1x, ".repeat(5000)}">`);
  expect(template(data)).toBe(`<img srcset="${"-1 1x, ".repeat(5000)}">`);
});

test("a script that is too deep, or has too many slashes that need the parser, is refused", () => {
  for (const code of ["(".repeat(100_000), "{} /a/;".repeat(100_000)]) {
    expect(() => compile(`<script>${code}{{ $n }}</script>`)).toThrow("unsafe-place");
  }
});

test("a script with 5,000 values", () => {
  const template = compile(`<script>${'f("{{ $n }}", {{ $n }});'.repeat(2500)}</script>`);
  expect(template(data)).toBe(`<script>${'f("-1", -1);'.repeat(2500)}</script>`);
});

test("deeply nested loops whose rounds change the context", () => {
  const template = compile(
    `<script>[${nested(150, "{{ @i }},")}]</script><a href="${nested(150, "{{ @i }}")}">`,
  );
  expect(template({ one })).toBe(`<script>[${"1,".repeat(150)}]</script><a href="${"1".repeat(150)}">`);
});

test("a value that is escaped in pieces", () => {
  const x = "😀<".repeat(20_000);
  expect(compile('<a href="?{{ $x }}">')({ x })).toBe(`<a href="?${encodeURIComponent(x)}">`);
});
