import { runInThisContext } from "node:vm";
import fc from "fast-check";
import { compile } from "sigilate";
import { describe, expect, test } from "vitest";
import { render } from "../support/render.js";
import { awkwardText, holds, ROUTES, readPage } from "./support.js";

const BASE = "https://example.com/base/";
const SCHEMES = ["http:", "https:", "mailto:", "tel:", "sms:"];

/** HTML parsers change these two wherever they stand unescaped. */
const keptByHtml = awkwardText.filter((text) => !/[\r\0]/.test(text));
const wellFormed = awkwardText.map((text) => text.toWellFormed());

const text = (page) => page.text;
const attribute = (name) => (page) => page.attribute(name);
const url = (name) => (page) => new URL(page.attribute(name), BASE);
const query = (name) => (page) => url(name)(page).searchParams.get("q");
const evaluate = (code) => runInThisContext(`(f) => { ${code}\n}`);
const argument = (code) => {
  const calls = [];
  evaluate(code)((value) => calls.push(value));
  expect(calls).toHaveLength(1);
  return calls[0];
};
const script = (page) => argument(page.text);
const handler = (page) => argument(page.attribute("onclick"));
const json = (page) => JSON.parse(page.text).a;
const cssString = (css) =>
  /^[^"']*(["'])([^"'\n]*)\1[^"']*$/
    .exec(css)[2]
    .replace(/\\([\da-f]+) /g, (_, hex) => String.fromCodePoint(Number.parseInt(hex, 16)));
const between = (start, end, read) => (page) => {
  const whole = read(page);
  expect(whole.startsWith(start) && whole.endsWith(end)).toBe(true);
  return whole.slice(start.length, whole.length - end.length);
};

/** A template, how to read its value back, and the values for which that gives what went in. */
const PLACES = [
  ["<p id=it>{{ $x }}</p>", text, keptByHtml],
  ["<p id=it>R&{{ $x }}</p>", between("R&", "", text), keptByHtml],
  ["<p id=it>AT&a{{ $x }}</p>", between("AT&a", "", text), keptByHtml],
  ["<pre id=it>{{ $x }}</pre>", text, keptByHtml],
  ["<title id=it>{{ $x }}</title>", text, keptByHtml],
  ["<title id=it></tit{{ $x }}.</title>", between("</tit", ".", text), keptByHtml],
  ["<textarea id=it>{{ $x }}</textarea>", text, keptByHtml],
  ["<noscript><p id=it>{{ $x }}</p></noscript>", text, keptByHtml],
  ["<svg><title id=it>{{ $x }}</title></svg>", text, keptByHtml],
  ["<math><mi id=it>{{ $x }}</mi></math>", text, keptByHtml],
  ['<p id=it title="{{ $x }}">', attribute("title"), keptByHtml],
  ["<p id=it title='{{ $x }}'>", attribute("title"), keptByHtml],
  ["<p id=it title={{ $x }} lang=en>", attribute("title"), keptByHtml],
  ['<p id=it title = a"{{ $x }}z>', between('a"', "z", attribute("title")), keptByHtml],
  ["<p id=it {{#if true}}title={{ $x }}{{/if}} lang=en>", attribute("title"), keptByHtml],
  ["<p id=it title={{#each [$x] as @x}}{{ @x }}{{/each}} lang=en>", attribute("title"), keptByHtml],
  ['<p id=it data-x="{{ $x }}" @click="a > b">', attribute("data-x"), keptByHtml],
  ['<noscript><p id=it title="{{ $x }}"></p></noscript>', attribute("title"), keptByHtml],
  ['<svg><g id=it class="{{ $x }}"/></svg>', attribute("class"), keptByHtml],
  [
    '<a id=it href="/p/{{ $x }}">',
    between("/p/", "", (page) => decodeURIComponent(page.attribute("href"))),
    wellFormed,
  ],
  ['<a id=it href="/s?q={{ $x }}&b=1#top">', query("href"), wellFormed],
  ["<form id=it action='?a=1&amp;q={{ $x }}'></form>", query("action"), wellFormed],
  ["<a id=it href=/s?q={{ $x }}>", query("href"), wellFormed],
  ['<a id=it href="?a=1&{{ $x }}=2">', (page) => [...url("href")(page).searchParams.keys()][1], wellFormed],
  [
    '<a id=it href="?{{#each [1, $x] as @x}}{{ @x }}=2&{{/each}}">',
    (page) => [...url("href")(page).searchParams.keys()][1],
    wellFormed,
  ],
  ['<a id=it href="#{{ $x }}">', (page) => decodeURIComponent(url("href")(page).hash.slice(1)), wellFormed],
  [
    '<img id=it srcset="/a?q={{ $x }} 1x, /b 2x">',
    between("/a?q=", " 1x, /b 2x", (page) => decodeURIComponent(page.attribute("srcset"))),
    wellFormed,
  ],
  [
    '<img id=it srcset="{{#each [1, 2] as @n, @i}}{{#if @i}}, {{/if}}/a?q={{ $x }} {{ @n }}x{{/each}}">',
    (page) => decodeURIComponent(/^\/a\?q=(\S*) 1x, \/a\?q=\1 2x$/.exec(page.attribute("srcset"))[1]),
    wellFormed,
  ],
  ['<meta id=it http-equiv=refresh content="0; url=/?q={{ $x }}">', query("content"), wellFormed],
  ['<meta id=it content="0; url=/?q={{ $x }}" http-equiv=refresh>', query("content"), wellFormed],
  [
    '<a id=it href="javascript:f({{ $x }})">',
    (page) => argument(decodeURIComponent(url("href")(page).pathname)),
  ],
  ["<script id=it>f({{ $x }})</script>", script],
  ["<script id=it>f({{ json($x) }})</script>", script],
  ['<script id=it>f(JSON.parse("{{ json($x) }}"))</script>', script],
  ['<script id=it>f("{{ $x }}")</script>', script],
  ["<script id=it>/'/.test(1 / 2); f('{{ $x }}') // '</script>", script],
  ["<script id=it>f(`{{ $x }}`)</script>", script],
  ["<script id=it>f(`$\x7b {{ $x }} }`)</script>", script],
  ['<script id=it>f("<{{ $x }}!")</script>', between("<", "!", script)],
  ['<script id=it><!--\nf("{{ $x }}>")\n//--></script>', between("", ">", script)],
  ['<svg><script id=it>f("{{ $x }}")</script></svg>', script],
  ["<svg><script id=it><![CDATA[ f({{ $x }}) ]]></script></svg>", script],
  ['<script id=it type="application/ld+json">{"a": {{ $x }} }</script>', json],
  ['<script id=it type=importmap>{"a": "{{ $x }}"}</script>', json],
  ['<p id=it onclick="f({{ $x }})">', handler],
  ["<p id=it onclick='1&&f({{ $x }})'>", handler],
  ["<p id=it onclick=f({{ $x }})>", handler],
  ["<p id=it onclick=\"f('{{ $x }}')\">", handler],
  ['<p id=it onclick="f(&quot;{{ $x }}&quot;)">', handler],
  ['<style id=it>a { content: "{{ $x }}" }</style>', (page) => cssString(page.text)],
  ["<p id=it style=\"content: '{{ $x }}'\">", (page) => cssString(page.attribute("style"))],
];

/** Here a value need not come back, but must not change the page. */
const OTHER_PLACES = [
  "<!--{{ $x }}-->",
  "<!-- a -{{ $x }}{{ $x }}- > <b> -->",
  "<?php {{ $x }} ?>",
  '<a href="{{ $x }}">',
  "<a href={{ $x }}{{ $x }}>",
  '<img src="{{ $x }}" srcset="{{ $x }}">',
  "<style>a { color: {{ $x }}; background: url({{ $x }}) } /* {{ $x }} */</style>",
  "<style>@media (width<{{ $x }}) {}</style>",
  "<svg><style>a { color: {{ $x }} }</style></svg>",
  "<p style='color: {{ $x }}; background: url(\"{{ $x }}\")'>",
  "<iframe>{{ $x }}</iframe>",
  '<script type="text/template"><b>{{ $x }}</b></script>',
  '<div><svg></div><textarea><b title="{{ $x }}"></textarea>',
];

describe("a value changes no element or attribute", () => {
  test.each([...PLACES.map(([source]) => source), ...OTHER_PLACES])("%s", (source) => {
    const template = compile(source);
    for (const scripting of [false, true]) {
      const { shape } = readPage(template({ x: "x" }), scripting);
      holds([awkwardText], (x) => {
        expect(readPage(template({ x }), scripting).shape).toBe(shape);
      });
    }
  });
});

describe("a value can be read back", () => {
  test.each(PLACES.map(([source, read, values = awkwardText]) => [source, read, values]))(
    "%s",
    (source, read, values) => {
      holds(
        [values],
        (x) => {
          expect(read(readPage(render(source, { x })))).toBe(x);
        },
        100,
      );
    },
  );

  test("data of any shape, in a script", () => {
    const template = compile("<script id=it>f({{ $x }})</script>");
    const data = fc.oneof(fc.jsonValue(), fc.dictionary(awkwardText, awkwardText));
    holds([data], (x) => {
      expect(JSON.stringify(script(readPage(template({ x }))))).toBe(JSON.stringify(x));
    });
  });
});

describe("the same holds through", () => {
  const placeAndValue = fc
    .constantFrom(...PLACES)
    .chain(([source, read, values = awkwardText]) => values.map((x) => ({ source, read, x })));

  test.each(Object.entries(ROUTES))("%s", (_, route) => {
    holds([placeAndValue], ({ source, read, x }) => {
      const [page, partials] = route(source);
      const found = readPage(render(page, { x }, { partials }));
      expect(found.shape).toBe(readPage(compile(source)({ x: "x" })).shape);
      expect(read(found)).toBe(x);
    });
  });

  test.each([
    ["<title id=it>{{#slot /}}</title>", "{{ $x }}", text],
    ["<textarea id=it>\n{{#slot /}}</textarea>", "{{ $x }}", text],
    ["<pre id=it>{{#slot /}}</pre>", "<i></i>{{ $x }}", text],
    ["<noscript>{{#slot /}}</noscript>", '<img id=it alt="{{ $x }}">', attribute("alt")],
    ["<svg>{{#slot /}}</svg>", '<g id=it class="{{ $x }}"/>', attribute("class")],
    ["<svg>{{#slot /}}</svg>", "<title id=it>{{ $x }}</title>", text],
    ["<svg>{{#slot /}}</svg>", "<script id=it>f({{ $x }})</script>", script],
  ])("%s around %s", (base, body, read) => {
    const page = `{{#layout "./base.sigil"}}${body}{{/layout}}`;
    const fill = (x) => render(page, { x }, { partials: { "base.sigil": base } });
    const harmless = fill("x");
    holds(
      [keptByHtml],
      (x) => {
        const html = fill(x);
        for (const scripting of [false, true]) {
          expect(readPage(html, scripting).shape).toBe(readPage(harmless, scripting).shape);
        }
        expect(read(readPage(html))).toBe(x);
      },
      100,
    );
  });
});

describe("data cannot choose a scheme", () => {
  const pieces = [
    "java",
    "script",
    "JaVa",
    ":",
    "data",
    "http",
    "s",
    "//a",
    "\t",
    "\n",
    " ",
    "\x01",
    "&",
    "#58;",
    "colon;",
  ];
  const piece = fc.oneof(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 3 }), awkwardText);

  test.each([
    '<a id=it href="{{ $a }}">',
    '<a id=it href=" {{ $a }}{{ $b }}{{ $c }}">',
    "<a id=it href={{ $a }}{{ $b }}>",
    '<a id=it href="java{{ $a }}">',
    '<a id=it href="{{ $a }}:{{ $b }}">',
    '<a id=it href="{{ $a }}&#58;{{ $b }}">',
    '<a id=it href="{{ $a }}script&colon;x">',
    '<a id=it href="{{#each [$a, $b, $c] as @part}}{{ @part }}{{/each}}">',
    '<a id=it href="{{#if $a}}/{{/if}}{{ $b }}{{ $c }}">',
    '<a id=it href="{{#if $a}}{{ $a }}{{ $b }}{{#else}}{{ $c }}{{/if}}">',
    '<a id=it href="{{ $a }}{{#if $b}}{{ $c }}"{{#else}}"{{/if}}>',
    '<svg><a id=it xlink:href="{{ $a }}{{ $b }}"/></svg>',
  ])("%s", (source) => {
    const template = compile(source);
    holds(
      [piece, piece, piece],
      (a, b, c) => {
        const href = readPage(template({ a, b, c })).attribute("href");
        if (href.startsWith("about:invalid") || !URL.canParse(href, BASE)) return;
        expect(SCHEMES).toContain(new URL(href, BASE).protocol);
      },
      1000,
    );
  });
});

test("values in a style end nothing, open nothing and load nothing", () => {
  const template = compile("<style id=it>{{ $a }}{{ $b }}</style>");
  const css = fc.string({
    unit: fc.constantFrom(..."url(){};/*\"'\\\n ", "url", "rgb(", "image-set("),
    maxLength: 5,
  });
  holds(
    [css, css],
    (a, b) => {
      const rest = readPage(template({ a, b })).text.replace(/\\[\da-f]+ |"[\w -]*"|'[\w -]*'/g, "_");
      expect(rest).not.toMatch(/[;{}"'\\]|\/\*|url\(|image-set\(/);
      expect(rest.split("(")).toHaveLength(rest.split(")").length);
    },
    3000,
  );
});
