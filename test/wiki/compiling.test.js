import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { precompile } from "sigilate";
import { describe, expect, test } from "vitest";

const build = (source, options) => precompile(source, { filename: "Page.wiki", ...options });
const warnings = (source, options) =>
  build(source, options).warnings.map(({ code, line, column }) => `${code} ${line}:${column}`);

describe("generated code", () => {
  test("has arithmetic for an expression", () => {
    expect(build("{{#expr: {{{1}}} * 9 / (2 + 3) + 32}}").code).toMatch(/wikiNumber\(\w+\) \* 9 \/ 5 \+ 32/);
  });

  test("looks a constant key up, in a table that is built once", () => {
    const arms = Array.from({ length: 50 }, (_, index) => `|k${index}=v${index}`).join("");
    const { code } = build(`{{#switch:{{{1}}}${arms}}}`);
    expect(code).toMatch(/wikiChoose\(\w+ \?\?= wikiCases\(\["k0", "k1"/);
    expect(code).not.toMatch(/wikiSame|\bif \(/);
  });

  test("holds only the result of calls on constants", () => {
    const { code } = build("{{#switch:{{#expr:1+1}}|1=one|2={{uc:two}}}}{{#ifeq:01|1|!}}");
    expect(code).toContain("TWO!");
    expect(code).not.toMatch(/wiki[A-Z]/);
  });

  test("resolves functions behind a subst parameter while compiling", () => {
    const { code } = build("{{{{{subst|}}}#if:{{{1|}}}|{{{{{|safesubst:}}}lc:{{{1}}}}}}}");
    expect(code).toContain("wikiLowercase");
    expect(code).not.toContain("wikiDispatch");
  });

  test("maps a call back to its place", () => {
    const { code, map } = build("one\ntwo {{lc:{{{1}}}}}");
    const lines = code.split("\n");
    const line = lines.findIndex((text) => text.includes("wikiLowercase("));
    const generated = { line: line + 1, column: lines[line].indexOf("wikiLowercase(") };
    expect(originalPositionFor(new TraceMap(map), generated)).toMatchObject({ line: 2, column: 4 });
  });

  test("declares the parameters", () => {
    expect(build("{{{1}}} {{{first name|}}}").types).toMatch(/"?1"?\?:[\s\S]*"first name"\?:/);
  });
});

describe("warnings", () => {
  test.each([
    ["a\n {{#expr:1/0}}", "bad-expression 2:2"],
    ["{{#expr:{{{1}}}/0}}", "bad-expression 1:1"],
    ["{{#ifexpr:{{{1}}} % 2|a}}", "bad-expression 1:1"],
    ["{{#expr:{{{1}}} times 2}}", "bad-expression 1:1"],
    ["{{#expr:{{{1}}} *}}", "bad-expression 1:1"],
    ["{{{{{subst|}}}#expr:1/0}}", "bad-expression 1:1"],
    ["{{#expr:1\u00a0+ 2}}", "pasted-character 1:1"],
    ["{{#expr:“1”}}", "pasted-character 1:1"],
    ["{{\u00a0#if:a|b}}", "pasted-character 1:1"],
    ["{{#swich:a|b}}", "unknown-function 1:1"],
    ["{{#invoke:a|b}}", "needs-host 1:1"],
    ["{{REVISIONID}}", "needs-host 1:1"],
    ["{{#time:F|2020-01-01|de}}", "unsupported-language 1:1"],
  ])("%j gives %s", (source, expected) => {
    expect(warnings(source)).toEqual([expected]);
  });

  test.each([
    "{{#expr:1 {{{operator}}} 2}}",
    "{{#expr:({{{1}}} + 1}}",
    "{{#expr:1/0{{{digits}}}}}",
    "{{#expr:{{{1}}}/0{{{digits}}}}}",
    "{{#expr:1 {{{1}}}nd 2}}",
  ])("%s gives none, since an argument can mend it", (source) => {
    expect(warnings(source)).toEqual([]);
  });

  test("suggest the function that was meant", () => {
    expect(build("{{#swich:a|b}}").warnings[0].message).toMatchInlineSnapshot(`
      "Page.wiki:1:1: unknown parser function "#swich", so the call is printed as it is [unknown-function]
        1 | {{#swich:a|b}}
          | ^^^^^^^^^^^^^^
      Did you mean "#switch"?"
    `);
  });
});
