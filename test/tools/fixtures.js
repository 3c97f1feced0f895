// Every fixture is a folder of one project, so that each tool builds them all at once.

import { AS_COMPILED, DIALECTS } from "../plugin/fixtures.js";
import { ACME, ACME_PAGE } from "../support/packages.js";

const DATA = { a: "<'>", n: 3, name: "r&d" };

const rendering = (file, data = DATA) =>
  `import page from ${JSON.stringify(`./${file}`)};\nexport default () => page(${JSON.stringify(data)});`;

/** The first file is the page. */
const page = (files, data) => ({ "main.js": rendering(Object.keys(files)[0], data), ...files });

/** The positions that an error's stack names in the fixture's own files. */
const positions = (call) => `export default () => {
  try {
    ${call};
  } catch ({ stack }) {
    const found = stack.split("\\n").flatMap((line) => /^ +at .*\\/(mapped\\.\\w+:\\d+)/.exec(line)?.[1] ?? []);
    return [...new Set(found)].join(" ");
  }
};`;

/** By name: the files, and what the default export of main.js returns. */
export const FIXTURES = {
  ...Object.fromEntries(DIALECTS.map(([file, source, output]) => [file, [page({ [file]: source }), output]])),
  ...Object.fromEntries(
    Object.entries(AS_COMPILED).map(([name, [files, output]]) => [name, [page(files), output]]),
  ),
  "bytes and stream": [
    {
      "main.js": `import { bytes, stream } from "./a.sigil";
        export default async () => new TextDecoder().decode(bytes({ n: 1 })) + (await new Response(stream({ n: 2 })).text());`,
      "a.sigil": "é{{ $n }};",
    },
    "é1;é2;",
  ],
  "a query": [{ "main.js": rendering("a.sigil?v=2"), "a.sigil": "{{ $n }}" }, "3"],
  "other encodings": [
    page({
      "a.sigil": Buffer.from('\ufeff日本{{> "./b.sigil"}}{{> "./c.html"}}', "utf16le"),
      "b.sigil": Buffer.from("café", "latin1"),
      "c.html": "\ufeff😀",
    }),
    "日本café😀",
  ],
  "included files that a bundler has its own use for": [
    page({
      "a.sigil": '{{> "./a.css"}}{{> "./a.json"}}{{> "./a.txt"}}{{> "./a.js"}}',
      "a.css": "css ",
      "a.json": "json ",
      "a.txt": "txt ",
      "a.js": "js",
    }),
    "css json txt js",
  ],
  "reserved signs in the names of files and folders": [
    page({
      "a.sigil": '{{> "./Why?.sigil"}}{{> "./no #1!/b.sigil"}}{{> "./A.wiki"}}',
      "Why?.sigil": "a",
      "no #1!/b.sigil": '{{#import { b } from "../b.js"}}{{ b() }}{{> "./c.sigil"}}',
      "no #1!/c.sigil": '{{ shout("c") }}',
      "b.js": 'export const b = () => "b";',
      "A.wiki": "{{Is 1.5?}}{{Why?/doc}}{{Go!}}",
      "Is 1.5?.wiki": "d",
      "Why?/doc.wiki": "e",
      "Go!.wiki": "f",
    }),
    "abCdef",
  ],
  "an alias": [page({ "a.sigil": '{{> "~lib/part.sigil"}}' }), "aliased"],
  "the option functions, where a constant hides no built-in": [
    page({ "a.sigil": '{{ shout($name) }} {{ currency(3, "USD") }}' }),
    "R&amp;D $3.00",
  ],
  "the option include": [page({ "a.view.html": "<p>{{ $name }}</p>" }), "<p>r&amp;d</p>"],
  "the option schemes": [page({ "a.sigil": '<a href="{{ $a }}">' }, { a: "notes:1" }), '<a href="notes:1">'],
  "the option handlebars": [page({ "a.hbs": "{{> greeting}} {{twice n}}" }), "Hello r&amp;d 6"],
  "components, parts and an embedded file": [
    {
      "main.js": 'import { parts } from "./a.sigil"; export default () => parts.row({ n: 1 });',
      "a.sigil": '{{#use bold from "./b.sigil"}}{{#define row}}{{> bold $n}}{{#embed "./c.css"}}{{/define}}',
      "b.sigil": "{{#define bold}}<b>{{ $n }}</b>{{/define}}",
      "c.css": "b{}",
    },
    "<b>1</b>b{}",
  ],
  "the runtime's libraries": [
    page({
      "a.sigil": '{{> "./A.wiki"}} {{> "./a.mv"}}',
      "A.wiki": "{{#ifeq: &eacute; | é | same}}",
      "a.mv": `<MvEVAL EXPR="{ 'a' CRYPT 'ab' }">`,
    }),
    "same abxxB7HlIeckU",
  ],
  "a package's templates": [page({ "a.sigil": ACME_PAGE.source }), ACME_PAGE.output],
  "inline templates": [
    {
      "main.js": `import { raw, sigil } from "sigilate";
        export const card = sigil\`({{ $a }}{{> "./b.html"}})\`;
        export default () => card({ a: raw("<hr>") }) + new TextDecoder().decode(card.bytes({ a: "<" }));`,
      "b.html": "b",
    },
    "(<hr>b)(&lt;b)",
  ],
  "source maps": [
    {
      "main.js": `import page from "./mapped.sigil";\n${positions("page({ n: 0 })")}`,
      "mapped.sigil": '<p>\n{{> "./mapped.html" n = $n}}',
      "mapped.html": "\n\n{{ 1 / $n }}",
    },
    "mapped.html:3 mapped.sigil:2",
  ],
  "source maps of inline templates": [
    {
      "main.js": 'export { default } from "./mapped.js";',
      "mapped.js": `import { sigil } from "sigilate";\nconst a = sigil\`<p>\n\n{{ 1 / $n }}\`;\n${positions("a({ n: 0 })")}`,
    },
    "mapped.js:4 mapped.js:7",
  ],
};

export const OPTIONS = {
  include: ["**/*.view.html", /\.(?:sigil|wiki|mvt?|cml|terremote|hbs)$/i],
  functions: "./lib/functions.js",
  schemes: ["notes"],
  handlebars: { partials: "lib", helpers: "./lib/helpers.js" },
};

const folders = Object.values(FIXTURES).map(([files]) => files);

/** Its main.js prints the fixtures' results as a JSON list. Nothing but the design system is installed. */
export const PROJECT = {
  ...Object.fromEntries(
    folders.flatMap((files, index) =>
      Object.entries(files).map(([name, text]) => [`${index}/${name}`, text]),
    ),
  ),
  ...ACME,
  // Bun has no other aliases.
  "tsconfig.json": '{ "compilerOptions": { "paths": { "~lib/*": ["./lib/*"] } } }',
  "lib/greeting.hbs": "Hello {{name}}",
  "lib/helpers.js": "export const twice = (n) => n * 2;",
  "lib/part.sigil": "aliased",
  "lib/functions.js": 'export const currency = "EUR", shout = (text) => text.toUpperCase();',
  "main.js": `${folders.map((_, index) => `import f${index} from "./${index}/main.js";`).join("\n")}
    const results = [${folders.map((_, index) => `f${index}`)}].map(async (run) => run());
    Promise.allSettled(results).then((all) => console.log(JSON.stringify(all.map((one) => one.value ?? String(one.reason)))));`,
};
