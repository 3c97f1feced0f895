import fc from "fast-check";
import { compile } from "sigilate";
import { describe, expect, test } from "vitest";
import { render } from "../support/render.js";
import { holds, readPage } from "./support.js";

const data = { on: true, off: false, x: "a/b?", path: "/a?b" };

function prints(rows) {
  test.each(rows)("%s", (source, output) => expect(render(source, data)).toBe(output));
}

describe("a choice among the template's literals", () => {
  prints([
    ['<input {{ "checked" }}>', "<input checked>"],
    [`<a{{ if($off, "", if($on, ' href="/a?b&c"')) }} id={{ $x }}>`, '<a href="/a?b&c" id="a/b?">'],
    ['<p style="a:b;{{ if($on, "c:url(d);", 0) }}">', '<p style="a:b;c:url(d);">'],
    [`<p style="{{ if($on, 'font: "A"; b: c') }}">`, '<p style="font: &quot;A&quot;; b: c">'],
    ['<style>{{ if($on, "a > b { c: d }") }}</style>', "<style>a > b { c: d }</style>"],
    [`<style>a{content:"{{ 'b"' }}"}</style>`, '<style>a{content:"b\\22 "}</style>'],
    ['<p style="a:url({{ "b c.png" }})">', '<p style="a:url(b%20c.png)">'],
    ['<a href="/l{{ if($on, "?a=1") }}{{ if($on, "#b") }}">', '<a href="/l?a=1#b">'],
    ['<a href="{{ if($on, "app://a?b&c=", "/d?e=") }}{{ $x }}">', '<a href="app://a?b&amp;c=a%2Fb%3F">'],
    ['<a href="{{ if($on, "/en", "") }}{{ $path }}">', '<a href="/en/a?b">'],
    ['<a href="?a={{ if($on, "b&c") }}">', '<a href="?a=b%26c">'],
    ['<a href="/l{{ if($on, "?a", $x) }}">', '<a href="/l%3Fa">'],
    ['<p title="{{ if($on, "&") }}">{{ if($on, "<b>") }}', '<p title="&amp;">&lt;b>'],
  ]);
});

describe("a whole style attribute", () => {
  test.each([
    ["width: 4em; color: teal;", "width: 4em; color: teal;"],
    ["\n  a: b;\n  c: rgb(0 0 0)\n", "\n  a: b;\n  c: rgb(0 0 0)\n"],
    ["a: b;c:url(d); e: f", "a: b;c\\3a url\\28 d\\29 ; e: f"],
    ["a:'b;c'", "a\\3a \\27 b;c\\27 "],
    ["a:'b\nc'", "a\\3a \\27 b\\a c\\27 "],
  ])("%j", (s, output) => {
    for (const value of ['"{{ $s }}"', "{{ $s }}", '"{{#if $s}}{{ $s }}{{#else}}a:b{{/if}}"']) {
      expect(render(`<p style=${value}>`, { s })).toBe(`<p style="${output}">`);
    }
  });

  test.each(["a:{{ $s }}", "{{ $s }}:a"])("but %s holds one value", (style) => {
    expect(render(`<p style="${style}">`, { s: "b;c" })).toContain("b\\3b c");
  });
});

describe("a boolean attribute", () => {
  test.each([[false], [null], [undefined], [""], [0], ["0"], [[]]])("is left out for %j", (v) => {
    const source = `<input checked="{{ $v }}" DISABLED = '{{ $v }}' required={{ $v }} id=a hidden="{{ $v }}"/>`;
    expect(render(source, { v })).toBe("<input id=a />");
  });

  prints([
    [`<input checked="{{ $on }}" required={{ $x }}>`, '<input checked="true" required="a/b?">'],
    ['<option selected="{{ if($off, "selected") }}">', "<option>"],
    ["<input {{#if $on}}checked={{ $off }}{{/if}}>", "<input >"],
    [
      '<input checked="a{{ $off }}" value="{{ $off }}" data-open="{{ $off }}">',
      '<input checked="afalse" value="false" data-open="false">',
    ],
    ['<marquee loop="{{ 0 }}" draggable="{{ $off }}">', '<marquee loop="0" draggable="false">'],
  ]);

  test("is computed once", () => {
    let calls = 0;
    const count = () => ++calls;
    expect(compile('<p hidden="{{ count() }}">', { functions: { count } })()).toBe('<p hidden="1">');
  });

  test("is text in XML", () => {
    expect(render('<a checked="{{ $off }}"/>', data, { escape: "xml" })).toBe('<a checked="false"/>');
  });
});

test.each(["pre", "textarea", "listing"])(
  "<%s> keeps the first newline of whichever value comes first",
  (tag) => {
    const text = fc.constantFrom("", "\n", "\na", "b");
    const pieces = {
      "{{ $a }}": ({ a }) => a,
      "{{ $b }}": ({ b }) => b,
      "{{#if $on}}c{{/if}}": ({ on }) => (on ? "c" : ""),
      "{{#if $on}}{{ $a }}{{/if}}": ({ on, a }) => (on ? a : ""),
      "{{#each $l as @x}}{{ @x }}{{/each}}": ({ l }) => l.join(""),
      "{{#each $l as @x}}{{ @x }},{{/each}}": ({ l }) => l.map((x) => `${x},`).join(""),
      "{{ @y = 1 }}": () => "",
    };
    holds(
      [
        fc.array(fc.constantFrom(...Object.keys(pieces)), { maxLength: 4 }),
        fc.record({ a: text, b: text, on: fc.boolean(), l: fc.array(text, { maxLength: 3 }) }),
        fc.constantFrom("", "<noscript>"),
      ],
      (chosen, values, before) => {
        // The second round shows that nothing is left over from the first.
        const element = `<${tag} id={{ @id }}>${chosen.join("")}</${tag}>`;
        const page = readPage(render(`${before}{{#each ["a", "it"] as @id}}${element}{{/each}}`, values));
        expect(page.text).toBe(chosen.map((piece) => pieces[piece](values)).join(""));
      },
      200,
    );
  },
);
