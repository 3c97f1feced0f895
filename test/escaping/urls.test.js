import { runInNewContext } from "node:vm";
import { compile } from "sigilate";
import { raw } from "sigilate/runtime";
import { describe, expect, test } from "vitest";
import { failure, render } from "../support/render.js";
import { awkwardText, holds, readPage } from "./support.js";

function links(rows, options) {
  test.each(rows)("%s with %j", (href, data, output) => {
    expect(render(`<a href="${href}">`, data, options)).toBe(`<a href="${output}">`);
  });
}

describe("a parameter after a value", () => {
  const data = { u: "/p?a=1", k: "k+", v: "a+b/c=" };
  links([
    ["{{ $u }}&t={{ $v }}", data, "/p?a=1&t=a%2Bb%2Fc%3D"],
    ["{{ $u }}&amp;f[0]=x{{ $v }}", data, "/p?a=1&amp;f[0]=xa%2Bb%2Fc%3D"],
    ["{{ $u }}&{{ $k }}={{ $v }}", data, "/p?a=1&amp;k%2B=a%2Bb%2Fc%3D"],
    ['{{ $u }}{{ if(contains($u, "?"), "&", "?") }}t={{ $v }}', data, "/p?a=1&t=a%2Bb%2Fc%3D"],
    ["/R&amp;D/{{ $v }}", data, "/R&amp;D/a+b/c="],
  ]);
});

describe("right after a host", () => {
  const p = "/caf%C3%A9/a,b?c[]=1&d=2#e";
  const rest = p.replace("&", "&amp;");
  links([
    ["https://a.test{{ $p }}", { p }, `https://a.test${rest}`],
    ["//a.test:8080{{ $p }}", { p }, `//a.test:8080${rest}`],
    ["https://{{ $h }}{{ $p }}", { h: "a.test", p }, `https://a.test${rest}`],
    ["{{ $s }}://a{{ $n }}.test{{ $p }}", { s: "http", n: 1, p }, `http://a1.test${rest}`],
    ["{{#if $p}}https://a.test{{/if}}{{ $p }}", { p }, `https://a.test${rest}`],
    ["https://a.test{{ $p }}", { p: '/é 100%"' }, "https://a.test/%C3%A9%20100%25%22"],
    ["https://a.test{{ $p }}", { p: "?a" }, "https://a.test%3Fa"],
    ["https://a.test/{{ $p }}", { p: "/a?b" }, "https://a.test//a%3Fb"],
    ["https://a.test{{ urlencode($p) }}", { p: "/a" }, "https://a.test%2Fa"],
  ]);

  test("the rest of a URL stays in one piece in a srcset and a style", () => {
    const source = '<img srcset="//a{{ $p }} 2x" style="b: url(//a{{ $p }})">';
    expect(render(source, { p: "/b c)?d," })).toBe(
      '<img srcset="//a/b%20c%29?d%2C 2x" style="b: url(//a/b%20c%29?d%2C)">',
    );
  });

  test("the rest of a URL leaves the host as it is", () => {
    holds([awkwardText], (text) => {
      const page = readPage(render('<a id=it href="https://a.test{{ $p }}">', { p: `/${text}` }));
      expect(new URL(page.attribute("href")).origin).toBe("https://a.test");
    });
  });
});

describe("a whole query", () => {
  links([
    ["?{{ $q }}", { q: new URLSearchParams("a=1+2&b=%22") }, "?a=1+2&amp;b=%22"],
    [
      "?{{ $q }}#c",
      { q: { "a&": [1, null, "b c"], d: undefined, e: false, f: "" } },
      "?a%26=1&amp;a%26=b%20c&amp;e=false&amp;f=#c",
    ],
    ["?{{ $q }}", { q: new Map([["a", new Set([1, 2])]]) }, "?a=1&amp;a=2"],
    ["?{{ $q }}", { q: runInNewContext("({ a: 1 })") }, "?a=1"],
    ["{{ $u }}?{{ $q }}", { u: "/p", q: { a: 1 } }, "/p?a=1"],
    ["#/p?{{ $q }}", { q: { a: 1 } }, "#/p?a=1"],
    ['/p{{ if($q, "?") }}{{ $q }}', { q: { a: 1 } }, "/p?a=1"],
    ["?{{ $q }}", { q: "a=1&b" }, "?a%3D1%26b"],
    ["?{{ $q }}", { q: raw("a=1&b") }, "?a=1&b"],
    ["?next=/p?{{ $q }}", { q: new URLSearchParams("a=1") }, "?next=/p?a%3D1"],
  ]);

  test("cannot hold an object", () => {
    expect(failure('<a href="?{{ $q }}">', { q: { a: {} } }).code).toBe("unprintable");
  });

  test("reads back as it went in", () => {
    const text = awkwardText.map((value) => value.toWellFormed());
    holds([text, text], (key, value) => {
      const page = readPage(render("<a id=it href='/p?{{ $q }}'>", { q: { [key]: [value, 1] } }));
      expect([...new URL(page.attribute("href"), "https://a.test").searchParams]).toEqual([
        [key, value],
        [key, "1"],
      ]);
    });
  });
});

describe("in a conditional comment", () => {
  const data = { u: "https://a.test/?b", evil: "javascript:go()", m: "a+b-", n: 1, off: false, cid: "cid:a" };
  const inComment = (markup) => `<!--[if gte mso 9]>${markup}<![endif]--><p title="{{ $m }}">`;

  test.each([
    ['<a href="{{ $evil }}">', '<a href="about:invalid">'],
    ["<a href={{ $evil }} width={{ $n }} id='{{ $m }}'>", `<a href="about:invalid" width=1 id='a+b&#45;'>`],
    ['<a href="{{ $u }}&amp;m={{ $m }}">', '<a href="https://a.test/?b&amp;m=a%2Bb&#45;">'],
    ['<a href="{{ $none }}{{ $evil }}">', '<a href="about:invalid">'],
    ['<v:fill src="{{ $cid }}"/>', '<v:fill src="cid:a"/>'],
    [
      '<noscript><style>a{b:{{ $u }} }</style><{{ $n }} checked="{{ $off }}">R&{{ $n }}',
      '<noscript><style>a{b:https://a.test/?b }</style><1 checked="false">R&1',
    ],
    ['{{#if $n}}<td {{/if}}{{ "<" }}<a href="', '<td &lt;<a href="'],
  ])("%s", (markup, output) => {
    expect(render(inComment(markup), data)).toBe(inComment(output).replace("{{ $m }}", "a+b-"));
  });

  test("an ordinary comment has no links", () => {
    expect(render('<!-- <a href="{{ $evil }}"> -->', data)).toBe('<!-- <a href="javascript:go()"> -->');
  });

  test.each(["{{ $x }}>", "/p/{{ $x }}>", "?{{ $x }}{{ $x }}>", "//a{{ $x }}->"])(
    "no value ends it in %s",
    (href) => {
      const template = compile(`<!--[if mso]><a href="${href}"><i><![endif]-->`);
      holds([awkwardText], (x) => {
        expect(readPage(template({ x })).shape).toBe(readPage("<!---->").shape);
      });
    },
  );
});

describe("schemes", () => {
  test.each([
    ["a href", "SMS:+1", true],
    ["a href", "cid:a", false],
    ["a href", "data:image/svg+xml,a", false],
    ["iframe src", "data:image/svg+xml,a", false],
    ["use href", "data:image/svg+xml,a", false],
    ["img src", "cid:a", true],
    ["img srcset", "data:image/svg+xml;base64,AA", true],
    ["img src", "data:text/html,a", false],
  ])("<%s> with %s", (place, u, isAllowed) => {
    expect(render(`<${place}="{{ $u }}">`, { u })).toBe(`<${place}="${isAllowed ? u : "about:invalid"}">`);
  });

  test.each([
    '<a href="#">',
    '<a href="{{ $none }}#">',
    '<a href="{{#if true}}#{{/if}}{{ $none }}">',
    '<img src="#" srcset="#">',
    '<img srcset="# 2x" style="a: url(#)">',
    '<meta http-equiv="refresh" content="0; url=#">',
    '<!--[if mso]><a href="#"><![endif]-->',
  ])("the option adds to them in %s", (markup) => {
    const fill = (text) => markup.replace(/(?<!\{\{)#/g, text);
    const options = { schemes: ["Web+Notes", "a.b"], partials: { "part.sigil": fill("{{ $u }}") } };
    const print = (u) => render('{{> "./part.sigil" u = $u}}', { u }, options);
    const plain = (text) => fill(text).replace(/\{\{.*?\}\}/g, "");
    for (const u of ["web+notes://a", "A.B:c", "tel:1"]) expect(print(u)).toBe(plain(u));
    for (const u of ["notes:a", "axb:c", "javascript:a.b:c"]) expect(print(u)).toBe(plain("about:invalid"));
  });

  test.each([["notes"], [["notes:"]], [[""]], [[1]], [["JavaScript"]]])(
    "the option cannot be %j",
    (schemes) => {
      expect(() => compile("", { schemes })).toThrow(TypeError);
    },
  );
});
