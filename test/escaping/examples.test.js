import { compile } from "sigilate";
import { raw } from "sigilate/runtime";
import { describe, expect, test } from "vitest";
import { render } from "../support/render.js";

const data = { x: "a\"'<&/ b", on: true, off: false, list: [1, 2], n: -1, evil: "javascript:go()" };

function prints(rows, options) {
  test.each(rows)("%s", (source, output, more) => {
    expect(render(source, { ...data, ...more }, options)).toBe(output);
  });
}

const rows = (...list) => list.map(([source, output, more = {}]) => [source, output, more]);

describe("text and attributes", () => {
  prints(
    rows(
      ["<p>{{ $x }} < {{ $n }}</p>", "<p>a\"'&lt;&amp;/ b < -1</p>"],
      ["<p a=\"{{ $x }}\" b='{{ $x }}'>", "<p a=\"a&quot;'<&amp;/ b\" b='a\"&#39;<&amp;/ b'>"],
      ["<p a={{ $none }} b=c>", '<p a="" b=c>'],
      ["<p class={{#if $off}}a{{/if}} id=b>", '<p class="" id=b>'],
      ["<input type=checkbox{{#if $on}} checked{{/if}}>", "<input type=checkbox checked>"],
      ["<input value={{ $n }}{{#if $on}} disabled{{/if}}>", '<input value="-1" disabled>'],
      ["<input {{#if $on}}checked{{/if}}>", "<input checked>"],
      [
        '<option{{ if($on, " selected") }} {{ if($off, raw($x), "hidden") }} id="{{ $n }}">',
        '<option selected hidden id="-1">',
      ],
      ['<a {{ if($on, "href", "src") }}="{{ $evil }}">', '<a href="about:invalid">'],
      ['<p data-{{ raw("a") }}="{{ $x }}">', `<p data-a="a&quot;'<&amp;/ b">`],
      [
        '<a-b online="{{ $s }}" on-tap="{{ $s }}" ononline="{{ $s }}">',
        '<a-b online="a" on-tap="a" ononline="&quot;a&quot;">',
        { s: "a" },
      ],
      [
        '<!--[if mso]><v:rect alt="{{ $x }}"><![endif]-->',
        '<!--[if mso]><v:rect alt="a&quot;&#39;&lt;&amp;/ b"><![endif]-->',
      ],
      ['<p class="a {{#if $on}}b{{/if}}">', '<p class="a b">'],
      ['<h{{#if $on}}1{{#else}}2{{/if}} id="{{ $n }}">', '<h1 id="-1">'],
      ['<p{{#each $list as @i}} data-a="{{ @i }}"{{/each}}>', '<p data-a="1" data-a="2">'],
      [`<p ${"{{#if $on}}a{{/if}}{{#if $off}}b{{/if}}".repeat(10)} id="{{ $n }}">`, '<p aaaaaaaaaa id="-1">'],
    ),
  );
});

describe("URLs", () => {
  const png = "data:image/png;base64,AA+/";
  prints(
    rows(
      [
        '<a href="{{ $u }}">',
        '<a href="https://a.test/?b=1&amp;c=%20#d">',
        { u: "https://a.test/?b=1&c=%20#d" },
      ],
      ['<a href="{{ $evil }}">', '<a href="about:invalid">'],
      ['<a href="{{ $evil }}/p">', '<a href="about:invalid">'],
      ['<a href="{{ $s }}://a.test/{{ $n }}">', '<a href="https://a.test/-1">', { s: "https" }],
      ['<a href="{{ $s }}://a.test/">', '<a href="about:invalid">', { s: "ftp" }],
      ['<a href="{{ $u }}&b=1">', '<a href="page&b=1">', { u: "page" }],
      ['<a href="{{#if $on}}sms:1{{#else}}{{ $evil }}{{/if}}">', '<a href="sms:1">'],
      ['<a href="mailto:{{ $u }}">', '<a href="mailto:a+b@c.test">', { u: "a+b@c.test" }],
      ['<a href="/p/{{ $u }}?q={{ $u }}">', '<a href="/p/a/b%3F?q=a%2Fb%3F">', { u: "a/b?" }],
      ['<a href="/{{ $u }}">', '<a href="/%2Fa.test/b">', { u: "/a.test/b" }],
      ['<a href="/p{{#if $off}}?a{{/if}}{{ $u }}">', '<a href="/p%2F">', { u: "/" }],
      ['<a href="?q={{ urlencode($u) }}">', '<a href="?q=a%20b">', { u: "a b" }],
      ['<img src="{{ $png }}"><a href="{{ $png }}">', `<img src="${png}"><a href="about:invalid">`, { png }],
      ['<img src="{{ $u }}">', '<img src="about:invalid">', { u: "data:text/html,a" }],
      [
        '<img srcset="{{ $u }}">',
        '<img srcset="a,b.png 1x,about:invalid 2x">',
        { u: "a,b.png 1x,blob:a 2x" },
      ],
      [
        '<img srcset="{{ $u }} 1x, {{ $evil }} 2x">',
        '<img srcset="a%20b.png 1x, about:invalid 2x">',
        { u: "a b.png" },
      ],
      [
        '<img srcset="{{#each $list as @n, @i}}{{#if @i}}, {{/if}}{{ $u }} {{ @n }}x{{/each}}">',
        '<img srcset="https://a.test/b?c 1x, https://a.test/b?c 2x">',
        { u: "https://a.test/b?c" },
      ],
      [
        '<img srcset="{{#each [$u, $evil] as @url}}{{ @url }} {{ 1 }}x,{{/each}}">',
        '<img srcset="/a/b 1x,about:invalid 1x,">',
        { u: "/a/b" },
      ],
      ['<img srcset="{{#if $on}}{{ $u }}{{/if}}">', '<img srcset="a 1x, b 2x">', { u: "a 1x, b 2x" }],
      ['<a href="?q={{ if($on, urlencode("a b")) }}">', '<a href="?q=a%20b">'],
      [
        '<img srcset="{{#each $list as @n, @i}}{{ if(@i, ", ") }}{{ $u }} {{ @n }}x{{/each}}">',
        '<img srcset="/a 1x, /a 2x">',
        { u: "/a" },
      ],
      ['<a href="/{{ "en" }}{{ $u }}">', '<a href="/en/a/b">', { u: "/a/b" }],
      ['<object data="{{ $evil }}">', '<object data="about:invalid">'],
      [
        '<meta http-equiv="Refresh" content="{{ 5 }};URL={{ $evil }}">',
        '<meta http-equiv="Refresh" content="5;URL=about:invalid">',
      ],
      [
        '<meta content="0;url={{ $evil }}" http-equiv="refresh">',
        '<meta content="0;url=about:invalid" http-equiv="refresh">',
      ],
      ['<meta content="{{ $evil }}" name="a">', '<meta content="javascript:go()" name="a">'],
    ),
  );
});

describe("scripts", () => {
  prints(
    rows(
      ["<script>a = {{ $list }}, b = {{ $none }}</script>", "<script>a = [1,2], b = null</script>"],
      ["<script>a = {{ json($list) }}</script>", "<script>a = [1,2]</script>"],
      [
        "<script>f([{{#each $list as @n, @i}}{{#if @i}},{{/if}}{{#if @i}}{{ @n }}{{#else}}null{{/if}}{{/each}}], {{ $n }})</script>",
        "<script>f([null, 2], -1)</script>",
      ],
      [
        "<script>f([{{#each $list as @n, @i}}{{#if @i}},{{/if}}{{#if @i}}true{{#else}}false{{/if}}{{/each}}], {{ $n }})</script>",
        "<script>f([false,true], -1)</script>",
      ],
      [
        "<script>f([{{#each $list as @n, @i}}{{#if @i}},{{/if}}{{#if @i}}1{{#else}}0{{/if}}{{/each}}], {{ $n }})</script>",
        "<script>f([0,1], -1)</script>",
      ],
      ["<script>a = 1-{{ $n }}</script>", "<script>a = 1- -1</script>"],
      [
        "<script>[{{#each $list as @i}}{ a: {{ @i }} },{{/each}}]</script>",
        "<script>[{ a: 1 },{ a: 2 },]</script>",
      ],
      ["<script>{} /{{ @a = 1 }}* ' */ {{ $n }}</script>", "<script>{} /* ' */ -1</script>"],
      ["<script>if (a) {} /b/.test({{ $n }})</script>", "<script>if (a) {} /b/.test(-1)</script>"],
    ),
  );
});

describe("styles", () => {
  const style = compile("<style>a{b:{{ $v }} }</style>");

  test.each([
    "12px",
    "#fff",
    "rgb(0 0 0 / 50%)",
    "calc((1px + 2em) * 3)",
    "var(--a, red) !important",
    '"Fira Sans", serif',
  ])("%s passes", (v) => expect(style({ v })).toBe(`<style>a{b:${v} }</style>`));

  prints(
    rows(
      ['<p style="a:{{ $v }}">', '<p style="a:b\\3b c\\3a d">', { v: "b;c:d" }],
      ['<p style="a:{{ $v }}">', '<p style="a:url\\28 b\\29 ">', { v: "url(b)" }],
      ['<p style="a:url({{ $evil }})">', '<p style="a:url(about:invalid)">'],
      ['<style>@import "{{ $evil }}";</style>', '<style>@import "about:invalid";</style>'],
    ),
  );
});

describe("raw", () => {
  test.each([
    "<p>#</p>",
    "<textarea>#</textarea>",
    '<p a="#">',
    '<a href="#">',
    '<a href="#/a">',
    '<a href="/#?#">',
    '<img srcset="# 1x">',
    '<p onclick="#" style="#">',
    '<script>#; "#"</script>',
    "<style>a{b:#}</style>",
    "<!-- # -->",
  ])("a marked value passes in %s", (source) => {
    const text = "app:<b c='&\">";
    expect(render(source.replaceAll("#", "{{ $v }}"), { v: raw(text) })).toBe(source.replaceAll("#", text));
  });

  prints(
    rows(
      ['<a href="{{ raw("app") }}://{{ $n }}">', '<a href="app://-1">'],
      ["<script>{{ raw(4) }} / {{ $n }}</script>", "<script>4 / -1</script>"],
      ['<h{{ raw(2) }} {{ raw("hidden") }} id="{{ $n }}">', '<h2 hidden id="-1">'],
    ),
  );
});

describe("none", () => {
  prints(rows(["<{{ $x }} {{ $n }}", "<a\"'<&/ b -1"]), { escape: "none" });
});

describe("slots and includes", () => {
  const layout = (base, body) =>
    render(
      `{{#layout "./base.sigil"}}${body}{{/layout}}`,
      { x: "</title>&" },
      { partials: { "base.sigil": base } },
    );

  test("a slot in a title holds no tags, and is not escaped twice", () => {
    expect(layout("<title>{{#slot /}}</title>", '<b c="{{ $x }}">{{ $x }}')).toBe(
      '<title>&lt;b c="&lt;/title>&amp;">&lt;/title>&amp;</title>',
    );
  });

  test("a slot's fallback works in a textarea", () => {
    expect(layout('<textarea>{{#slot a}}{{ "<" }}{{/slot}}</textarea>', "")).toBe(
      "<textarea>&lt;</textarea>",
    );
  });

  test("a value in an included file cannot end a noscript around it", () => {
    const partials = { "a.sigil": '<img alt="{{ $x }}">' };
    expect(render('<noscript>{{> "./a.sigil" x = $x}}</noscript>', { x: "</noscript>" }, { partials })).toBe(
      '<noscript><img alt="&lt;/noscript>"></noscript>',
    );
  });

  test("an included SVG file is escaped by the rules of the page", () => {
    const partials = { "a.svg.sigil": '<svg><a href="{{ $u }}"/></svg>' };
    expect(render('{{> "./a.svg.sigil" u = $evil}}', data, { partials })).toBe(
      '<svg><a href="about:invalid"/></svg>',
    );
  });

  test("an included plain-text file is text", () => {
    const partials = { "a.txt.sigil": "<{{ $x }}>" };
    expect(render('{{> "./a.txt.sigil" x = "<i>"}}', {}, { partials })).toBe("&lt;&lt;i>>");
  });

  test("an included file must end between elements", () => {
    const partials = { "a.sigil": '<a href="' };
    expect(() => render('{{> "./a.sigil"}}', {}, { partials })).toThrow("inside an attribute");
  });
});

test("an ordinary page compiles, and harmless values leave it as it is", () => {
  const page = `<!DOCTYPE html>
<html lang="#"><head>
<meta charset=utf-8><meta property="og:title" content="#">
<!--[if IE]><script src="/old.js?v=#"></script><![endif]-->
<script type="importmap">{ "imports": { "app": "/assets/#.js" } }</script>
<script type="application/ld+json">{ "@context": "https://schema.org", "name": "#" }</script>
<script nonce="#">
  // Don't split "quoted" words.
  const words = (s) => s.match(/"[^"]*"|[^\\s/]+/g) ?? [], half = innerWidth / 2;
  (function (w, d) { for (var i = 0; i<d.length; i++) w[i] = '<b>' + d[i] + '</b>'; })(window, '#');
  fetch(\`/api/$\x7bwords(location.hash)[0]}/#\`).then((r) => r.json());
</script>
<style>
  /* it's narrow */
  @media (400px <= width) and (max-width: 50em) { .menu-# > a::after { content: "#"; background: url(/i/#.png) } }
</style>
</head><body x-data="{ open: false, name: '#' }" @keyup.escape="open = 1 > 2" :class="{ a: open }">
<a :href="base + '#'" hx-get="/items/#" hx-on::after-request="a()" v-on:click.prevent="#" data-url="#">AT&T #</a>
<picture><source srcset="/#.webp 1x, /#@2x.webp 2x" sizes="(min-width: 40em) 50vw"><img src=/a.png alt='#'></picture>
<svg viewBox="0 0 1 1"><title>#</title><use href="/icons.svg?#"/><path d="M0 0"/></svg>
<iconify-icon icon="mdi:#"></iconify-icon><template><p>#</p></template>
</body></html>`;
  expect(render(page.replaceAll("#", "{{ $v }}"), { v: "word" })).toBe(page.replaceAll("#", "word"));
});
