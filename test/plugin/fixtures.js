// Shared with test/tools, which builds them in every bundler.

import { expect } from "vitest";

/** A file, its text, and its output for `{ name: "r&d", n: 3 }`. */
export const DIALECTS = [
  ["page.sigil", "<b>{{ uc($name) }}</b>", "<b>R&amp;D</b>"],
  ["page.txt.sigil", "<b>{{ uc($name) }}</b>", "<b>R&D</b>"],
  ["PAGE.SIGIL", "{{ $name }}", "r&amp;d"],
  ["page.wiki", "{{uc:{{{name}}}}} {{#expr: {{{n}}} * 2}}", "R&D 6"],
  ["page.mv", '<MvEVAL EXPR="{ toupper(name) $ (n * 2) }">', "R&D6"],
  ["page.Mvt", "&mvte:name;", "r&amp;d"],
  ["page.cml", '"$upper($(name)) $plus($(n) 3)\n', "R&D 6\n"],
  ["page.terremote", "$math{(i)1 + 2 * 2}", "5"],
];

/** By name: the files, of which the first is the page, and its output for `{ a: "<'>", n: 3 }`. */
export const AS_COMPILED = {
  "a layout and components": [
    {
      "views/page.sigil":
        '{{#layout "../base.sigil"}}{{#fill head}}H{{/fill}}{{> "parts/b.sigil" a = $a}}{{/layout}}',
      "base.sigil": "[{{#slot head /}}|{{#slot /}}]",
      "views/parts/b.sigil": "{{ $a }}",
    },
    "[H|&lt;'>]",
  ],
  "mutual recursion": [
    {
      "even.sigil": 'e{{#if $n}}{{> "./odd.sigil" n = $n - 1}}{{/if}}',
      "odd.sigil": 'o{{#if $n}}{{> "./even.sigil" n = $n - 1}}{{/if}}',
    },
    "eoeo",
  ],
  "a partial that inherits XML's escaping, and includes plain text": [
    {
      "feed.xml.sigil": '<a>{{> "./b.sigil" a = $a}}</a>',
      "b.sigil": '{{ $a }}|{{> "./c.txt.sigil" a = $a}}',
      "c.txt.sigil": "&{{ $a }}",
    },
    expect.stringMatching(/^<a>&lt;.*\|&amp;&lt;.*<\/a>$/),
  ],
  "files of other extensions": [
    {
      "page.sigil": '{{> "./logo.svg" a = 1}}{{> "./notes"}}',
      "logo.svg": "<svg>{{ $a }}</svg>",
      notes: "n",
    },
    "<svg>1</svg>n",
  ],
  "a file in its includer's dialect": [
    { "page.mv": '<MvINCLUDE FILE="b.sigil">', "b.sigil": '{{ <MvEVAL EXPR="{ n }"> }}' },
    "{{ 3 }}",
  ],
  "wiki pages in folders, which keep the first page's root": [
    {
      "w/page.wiki": "{{Sub/A}}{{Missing}}",
      "w/Sub/A.wiki": "a{{B}}",
      "w/B.wiki": "b",
      "w/Sub/B.wiki": "wrong",
    },
    expect.stringMatching(/^ab.*Missing/),
  ],
  "the same through SigMath": [
    {
      "page.sigil": '{{> "./sub/a.sigil"}}',
      "sub/a.sigil": '{{> "./A.wiki"}}',
      "sub/A.wiki": "{{B}}",
      "B.wiki": "b",
    },
    "b",
  ],
  "a computed wiki name": [
    { "page.wiki": "{{Row {{{n}}}}}", "Row 3.wiki": "three", "Row 4.wiki": "four" },
    "three",
  ],
  "names with signs that mean something in an id": [
    { "page.wiki": "{{Why?}}{{Café & 5%}}", "Why?.wiki": "a", "Café & 5%.wiki": "b" },
    "ab",
  ],
  "computed CML names": [
    {
      "page.cml": "include parts/$(n).i\nset file parts/b.cml\ninclude $(file)$(none)\n",
      "parts/3.i": '"three\n',
      "parts/b.cml": '"b\n',
      "picture.png": Buffer.from([0x89, 0x50, 0, 0xff]),
    },
    "three\nb\n",
  ],
};
