import { expect, test } from "vitest";
import { failure } from "../support/render.js";

const HTML = [
  "<{{ $x }}>",
  "<p{{ $x }}>",
  "<p {{ $x }}>",
  '<p data-{{ $x }}="1">',
  '<p {{ raw($name) }}="{{ $x }}">',
  '<iframe srcdoc="{{ $x }}"></iframe>',
  "<xmp>{{ $x }}</xmp>",
  "<svg><![CDATA[{{ $x }}]]></svg>",
  "&#{{ $x }};",
  "<style></sty{{ $x }}</style>",
  "<p class=a{{#if $on}}{{ $x }} b{{/if}}>",
  "<script>// {{ $x }}\n</script>",
  "<script>/* {{ $x }} */</script>",
  "<script>a = /[/]{{ $x }}/</script>",
  '<script>a = "\\{{ $x }}"</script>',
  "<script>item{{ $x }} = 1</script>",
  "<script>{{#if $on}}a = {{/if}}{ } /{{ $x }}/</script>",
  "<script>a b {} / {{ $x }}</script>",
  '<div><svg></div><script>"&quot;{{ $x }}"</script>',
  '<math><annotation-xml encoding="{{ $x }}"><script>"&quot;{{ $x }}"</script>',
  '<div><svg></div><title><a id="</title>">',
  '<script>{{#if $on}}"{{/if}}{{ $x }}</script>',
  '<script type="text/babel">{{ $x }}</script>',
  '<script type="{{ $type }}">{{ $x }}</script>',
  "<style>a { b: \\75rl({{ $x }}) }</style>",
  '<meta http-equiv="refresh" content="0; {{ $x }}">',
  '<svg><set attributeName="href" to="{{ $x }}"/></svg>',
  '<svg><set to="{{ $x }}" attributeName="href"/></svg>',
  '<img srcset="{{ $x }}://a 1x">',
  '{{#if $on}}<a href="{{/if}}">',
  "{{#each $list as @item}}<!--{{/each}}",
  "{{#each $list as @item}}<svg>{{/each}}",
  "<!-- --{{ $x }}> <p>",
  '<p {{ if($on, $x, "a") }}>',
  '<p {{ if($on, "onclick", "title") }}="{{ $x }}">',
  '<!-- {{> "./part.sigil"}} -->',
  "<noscript><!-- </noscript> -->",
  '<p title="{{> "./part.sigil"}}">',
  "<script>{{#slot /}}</script>",
  '{{#layout "./part.sigil"}}<p {{/layout}}',
];

const XML = [
  "<{{ $x }}/>",
  '<?xml version="{{ $x }}"?>',
  "<!DOCTYPE {{ $x }}>",
  "<a>]]{{ $x }}></a>",
  "<a>&a{{ $x }};</a>",
];

const partials = { "part.sigil": "{{#slot /}}" };

test.each([
  ...HTML.map((source) => ["page.sigil", source]),
  ...XML.map((source) => ["feed.xml.sigil", source]),
])("%s: %s", (filename, source) => {
  expect(failure(source, {}, { filename, partials }).message).toMatchSnapshot();
});
