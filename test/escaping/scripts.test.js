import { runInNewContext, Script } from "node:vm";
import { parse } from "acorn";
import fc from "fast-check";
import { compile } from "sigilate";
import { raw } from "sigilate/runtime";
import { describe, expect, test } from "vitest";
import { render } from "../support/render.js";
import { holds } from "./support.js";

// A parse of the whole script is the reference for what the compiler concludes piece by piece.

const HOLE = "HOLE";

/** In a form, `#` is an expression and `§` a statement. A slash that is read wrongly opens a string. */
const LEAVES = [
  ...[HOLE, `"${HOLE}"`, `'"${HOLE}'`, `\`${HOLE}\``, `\`\\\`$ ${HOLE}\``, `"\\\\${HOLE}\\""`, "'/'", '"/*"'],
  ...[
    "/'/",
    "/'/.test(a)",
    '/["/]\\//g',
    "/`/",
    "/='/",
    "++/'/.a",
    "a++",
    "1.5",
    "1.",
    "07",
    "this",
    "\\u{61}if",
  ],
  ...["a", "a.return", "a?.if", "a.of", "1..if", "of", "let", "from", "async", "await", "yield", "{}", "[]"],
];
const EXPRESSIONS = [
  ...[
    "# / #",
    "# / # / #",
    "#\n/ #",
    "(#)",
    "[#, #]",
    "a.if(#)",
    "# ? # : #",
    "typeof #",
    "# < #",
    "f(...#)",
  ],
  ...["`$\x7b # }'$\x7b # }`", "{ a: #, class: # }", "{ async if() { § } }", "{ *a() { § } }", "# /* ' */"],
  ...["() => #", "async a => #", "() => { § }", "function () { § }", "function* () { § }", "class {}"],
  ...[
    "async function () { § }",
    "class extends (#) { a = #; b() { § } }",
    "await #",
    "yield #",
    "a /= #",
    "#, #",
  ],
];
const STATEMENTS = [
  ...[
    "x = #;",
    "#;",
    "#\n",
    "x = #\n",
    "return #\n",
    "// \"'`\n",
    "<!-- ' -->\n",
    "\n--> '\n",
    ";",
    "debugger\n",
  ],
  ...[
    "var a\n",
    "var a = #, b\n",
    "var of\n",
    "{}",
    "class A {}",
    "function g() {}",
    "l: for (;;) break l\n",
  ],
];
const BLOCKS = [
  ...["if (#) §", "if (#) § else §", "while (#) §", "do § while (#)", "with (#) §", "{ § § }", "m: §"],
  ...["for (const k of #) §", "for (#; #; #) §", "switch (#) { case #: § }", "try { § } catch { § }"],
  ...["async function h() { for await (x of #) § }", "async function h() { § § }", "function* h() { § § }"],
];

const { script } = fc.letrec((tie) => {
  const filled = (forms) =>
    fc.constantFrom(...forms).chain((form) => {
      const parts = form.split(/([#§])/).map((part) => {
        if (part === "#" || part === "§") return tie(part === "#" ? "expression" : "statement");
        return fc.constant(part);
      });
      return fc.tuple(...parts).map((texts) => texts.join(""));
    });
  const depthIdentifier = "script";
  return {
    expression: fc.oneof({ maxDepth: 5, depthIdentifier }, fc.constantFrom(...LEAVES), filled(EXPRESSIONS)),
    statement: fc.oneof({ maxDepth: 3, depthIdentifier }, filled(STATEMENTS), filled(BLOCKS)),
    script: fc
      .array(tie("statement"), { minLength: 1, maxLength: 3 })
      .map((list) => `${list.join(" ")}\nz = '${HOLE}' + ${HOLE}`),
  };
});

/** The script with each hole filled as the parser says that it should be, or nothing for an invalid script. */
function expected(code) {
  const tokens = [];
  try {
    parse(code, { ecmaVersion: "latest", allowReturnOutsideFunction: true, onToken: tokens });
    new Script(`(function () { ${code}\n})`);
  } catch {
    return undefined;
  }
  let isPlaced = true;
  const filled = code.replaceAll(HOLE, (_, offset) => {
    const token = tokens.find(({ start, end }) => start <= offset && offset < end);
    const kind = token?.type.label;
    isPlaced &&= kind === "string" || kind === "template" || token?.value === HOLE;
    return kind === "name" ? '"v"' : "v";
  });
  return isPlaced ? filled : undefined;
}

const asTemplate = (code) => code.replaceAll(HOLE, "{{ $x }}");

test("a value is code or string content as a parser sees it, wherever the text is split", () => {
  holds(
    [script, fc.array(fc.nat(), { maxLength: 12 })],
    (code, cuts) => {
      const filled = expected(code);
      fc.pre(filled !== undefined);
      const pieces = code.match(/HOLE|./gs).map(asTemplate);
      for (const cut of cuts) {
        // A tag that is alone on its line would take the line with it.
        if (!/[{\s]/.test(pieces[cut % pieces.length])) pieces[cut % pieces.length] += "{{ @a = 1 }}";
      }
      const template = compile(`<script>${pieces.join("")}</script>`);
      expect(template({ x: "v" })).toBe(`<script>${filled}</script>`);
    },
    2000,
  );
});

test("a script with blocks is refused, or read as a parser reads it on every way through them", () => {
  const pieces = [
    "",
    "x = ",
    "if (a) ",
    "f(a) ",
    "a; ",
    "async ",
    "var ",
    "a, ",
    "b => ",
    "l: ",
    "c ? d : ",
    "[a]",
  ];
  const ends = ["{} ", "function () {} ", "function g() {} ", "e\n", "b => await ", "(a) ", "++"];
  const piece = fc.constantFrom(...pieces);
  holds(
    [piece, piece, piece, piece, fc.constantFrom(...ends)],
    (start, one, other, round, end) => {
      // The hole is in a string if the slash starts a regular expression, and in code if it divides.
      const rest = `${end}/'/g + ' + ${HOLE} + ' // '`;
      const source = `${start}{{#if $on}}${one}{{#else}}${other}{{/if}}{{#each $l as @i}}${round}{{/each}}${rest}`;
      let template;
      try {
        template = compile(`<script>${asTemplate(source)}</script>`);
      } catch (error) {
        expect(["unsafe-place", "ambiguous-context"]).toContain(error.code);
        return;
      }
      for (const on of [true, false]) {
        for (const l of [[], [1], [1, 2]]) {
          const filled = expected(start + (on ? one : other) + round.repeat(l.length) + rest);
          if (filled) expect(template({ x: "v", on, l })).toBe(`<script>${filled}</script>`);
        }
      }
    },
    1000,
  );
});

/** What the script leaves in `z`. */
function run(code, data) {
  const output = render(`<script>${code}</script>`, data).slice("<script>".length, -"</script>".length);
  const globals = { f: () => ({}), o: { 5: 1, true: 1 } };
  runInNewContext(output, globals);
  return JSON.parse(JSON.stringify(globals.z ?? null));
}

test.each([
  "(async()=>{for await (x of []) /'/.test(x)});",
  "(async () => await /'/.test(1));",
  "var await = 1; await / '/';",
  "(function* () { yield /'/ });",
  "var a, b\n/'/.test(1);",
  "if (1) {} /'/.test(1);",
  "x = {} / '/';",
  "x = [{{#each [1, 2] as @n, @i}}{{#if @i}},{{/if}}{{ @n }}{{/each}}]\nfunction g() {} /'/.test(1);",
  "{{#if $s}}f(){{/if}}\nif (1) {} /'/.test(1);",
  "x = [{{#each [0, 1, 2, 3] as @n}}{{#if mod(@n, 2) == 0}}[{{/if}}{{ @n }},{{#if mod(@n, 2)}}],{{/if}}{{/each}}];",
  "#!/usr/bin/env it's\n",
])("a string holds its value after %s", (before) => {
  const s = "';hit();//";
  expect(run(`${before} z = '{{ $s }}'`, { s })).toBe(s);
});

test("in a module, await is an operator and <!-- is not a comment", () => {
  const source = `<script type="module">import "a"\n/'/; await /'/; a<!--b, {{ $s }}</script>`;
  expect(render(source, { s: "v" })).toBe(source.replace("{{ $s }}", '"v"'));
});

test.each(["text/plain", "text/partytown", " Text/Plain; charset=utf-8"])("%s is JavaScript", (type) => {
  expect(render(`<script type="${type}">f('{{ $s }}', {{ $s }})</script>`, { s: "'" })).toBe(
    `<script type="${type}">f('\\u0027', "'")</script>`,
  );
});

describe("a value stays apart from the code beside it", () => {
  const values = [5, -5, 1.5, -1.5, 1e21, "a", true, null, [1], { a: 1 }, {}];

  test.each([
    "z = #.toString()",
    "z = # .toString()",
    "z = #['toString']()",
    "z = #?.toString()",
    "z = #/* a */.toString()",
    "z = #{{#if true}}.toString(){{/if}}",
    "z = {{#if true}}#{{/if}}{{ @a = 1 }}.toString()",
    "z = #**2",
    "z = #in o",
    "z = #instanceof Object",
    "z = (() => #)()",
    "z = (() =>\n#.a)()",
    "#.toString(z = 1)",
    "if (1) #.toString(z = 1); else #",
    "switch (1) { case 1: #.toString(z = 1) }",
    "z = f()\n#.toString()",
    "z = {}\n#.toString()",
    "function g() {} #.toString(z = 1)",
    "z = 1\n{{#each [1, 2] as @i}}#.toString()\n{{/each}}",
    "z = 1-#",
    "z = [...(function* () { yield# })()]",
  ])("%s", (code) => {
    const outcome = (step) => {
      try {
        return step();
      } catch (error) {
        return error.name;
      }
    };
    const fill = (value) => code.replace(/(?<!\{\{)#/g, value);
    for (const v of values) {
      // A variable is an operand wherever it stands.
      const reference = outcome(() => run(`var v = {{ $v }}; ${fill(" v ")}`, { v }));
      expect(reference).not.toBe("SyntaxError");
      expect(outcome(() => run(fill("{{ $v }}"), { v }))).toEqual(reference);
    }
  });

  test.each([
    ["#.length", "a", '"a".length'],
    ["#.toFixed()", 1.5, "1.5.toFixed()"],
    ["#..toFixed(), #.5, #000, #n, #.;", 5, "5..toFixed(), 5.5, 5000, 5n, 5.;"],
    ["#in o", "a", '"a"in o'],
    ["a = () => #", [1], "a = () => [1]"],
    ["a = { b: #.c }", { c: 1 }, 'a = { b: {"c":1}.c }'],
    ["function g() {}\n#.map(g)", [1], "function g() {}\n[1].map(g)"],
    ["a = () => #", raw("{ b() }"), "a = () => { b() }"],
    ['{{ raw("a =") }}\n#', [1], "a =\n[1]"],
  ])("and %s with %j needs nothing added", (code, v, output) => {
    expect(render(`<script>${code.replaceAll("#", "{{ $v }}")}</script>`, { v })).toBe(
      `<script>${output}</script>`,
    );
  });

  test("in a handler and a javascript: URL, but not in JSON", () => {
    const source = `<a onclick='{{ $n }}.a' href="javascript:{{ $n }}.a"><script type="application/json">{{ $o }}</script>`;
    expect(render(source, { n: 1, o: {} })).toBe(
      `<a onclick='(1).a' href="javascript:%281%29.a"><script type="application/json">{}</script>`,
    );
  });
});
