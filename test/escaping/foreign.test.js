import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { compile } from "sigilate";
import { expect, test } from "vitest";
import { render } from "../support/render.js";
import { holds, readPage } from "./support.js";

// parse5 is the reference for where a <script> is HTML's. There the value is in a string, and
// in SVG or MathML, where the reference is decoded, it is in code.
const SCRIPT = '<script id=it>a="&quot;;b={{ $s }}//"</script>';
const s = "+hit()+";

function expectValueToBeData(html) {
  const globals = {};
  runInNewContext(readPage(html).text, globals);
  expect(globals.b ?? globals.a.slice("&quot;;b=".length, -2)).toBe(s);
}

const PARENTS = [
  ...["svg", "math", "g", "mrow", "foreignObject", "desc", "title", "mi", "mo", "mn", "ms", "mtext"],
  ...["mglyph", "malignmark", "annotation-xml", "div", "font", "font color=red", "font SIZE", "font face=''"],
  ...[
    '"text/html"',
    "TEXT/HTML",
    '"application/xhtml&#43;xml"',
    '" text/html"',
    "image/svg+xml encoding=text/html",
  ].map((encoding) => `annotation-xml encoding=${encoding}`),
];
const nameOf = (tag) => tag.split(" ")[0];

test.each(["svg", "math"])(
  "every nesting of three elements in <%s> is read as parse5 reads it",
  (root) => {
    for (const first of PARENTS) {
      for (const second of PARENTS) {
        for (const third of ["", "<svg>", "<desc>", "<mi>", "<mglyph>", "<p></p>", `</${nameOf(second)}>`]) {
          const markup = `<${root}><${first}><${second}>${third}`;
          // HTML's <title> holds text only.
          if (readPage(`${markup}<script id=it></script>`).text === undefined) continue;
          expectValueToBeData(compile(markup + SCRIPT)({ s }));
        }
      }
    }
  },
  60_000,
);

test("after any tags in foreign content, a script's value is refused or stays data", () => {
  const names = [...PARENTS, "p", "span", "a", "li", "td", "br", "path/", "svg/", "desc/"];
  const tag = fc.constantFrom(
    ...names.flatMap((name) => [`<${name}>`, `</${nameOf(name).replace("/", "")}>`]),
  );
  const start = fc.constantFrom(
    "<svg>",
    "<math>",
    "<div><svg><desc>",
    "<span><math><mi>",
    "<table><td><svg><g>",
  );
  holds(
    [start, fc.array(tag, { maxLength: 4 })],
    (root, tags) => {
      const markup = root + tags.join("");
      fc.pre(readPage(`${markup}<script id=it></script>`).text !== undefined);
      let template;
      try {
        template = compile(markup + SCRIPT);
      } catch (error) {
        expect(error.code).toBe("unsafe-place");
        return;
      }
      expectValueToBeData(template({ s }));
    },
    3000,
  );
});

test("an element that an SVG script holds does not end the script", () => {
  expect(() => compile("<svg><script><desc><p></p></desc>{{ $s }}</script></svg>")).toThrow("unsafe-place");
});

test("tags that do not match are no obstacle where both readings agree", () => {
  const source =
    "<svg>{{#each [1, 2] as @n}}{{#if $on}}<a>{{/if}}<path d={{ @n }}>{{#if $on}}</a>{{/if}}{{/each}}" +
    "<script>f({{ $s }})</script></svg><script>f('<b>&amp;', {{ $s }})</script>";
  expect(render(source, { s: 1 })).toBe(
    `<svg><path d="1"><path d="2"><script>f(1)</script></svg><script>f('<b>&amp;', 1)</script>`,
  );
});
