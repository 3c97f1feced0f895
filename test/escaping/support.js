import fc from "fast-check";
import { parse } from "parse5";

/** Pieces that end, open or escape something in one of the languages of a page. */
const PIECES = [
  ..."<>&\"'`\\/-!?#%=:;,.()[]{}$*@ \t\n\r\f\0\u00a0\u2028\u2029",
  ...["</script>", "<script>", "</style>", "</title>", "</textarea>", "</noscript>", "</svg>", "<img src=x>"],
  ...["<!--", "-->", "--!>", "]]>", "]]", "?>", "/*", "*/", "//", "&amp;", "&lt", "amp;", "&#39;", "%22"],
  ...["javascript:", "java", "script:", "https://", "data:text/html,", "url(", " onclick=x ", "__proto__"],
  ...["\ud800", "\udc00", "\uffff", "😀", "é", "a", "1"],
];

export const awkwardText = fc.oneof(
  { weight: 4, arbitrary: fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 6 }) },
  { weight: 1, arbitrary: fc.string({ unit: "binary" }) },
);

export function holds(arbitraries, predicate, numRuns = 300) {
  fc.assert(fc.property(...arbitraries, predicate), { seed: 2024, numRuns });
}

function childrenOf(node) {
  return (node.content ?? node).childNodes ?? [];
}

function shapeOf(node) {
  const attributes = node.attrs?.map(({ name }) => name) ?? [];
  const children = childrenOf(node).filter((child) => child.nodeName !== "#text");
  return `${node.nodeName}(${attributes})[${children.map(shapeOf)}]`;
}

function descendants(node) {
  return childrenOf(node).flatMap((child) => [child, ...descendants(child)]);
}

/** A page as a browser sees it. `text` and `attribute` read the element whose id is "it". */
export function readPage(html, scriptingEnabled = false) {
  const document = parse(`<!doctype html><body>${html}<hr class=end>`, { scriptingEnabled });
  const it = descendants(document).find((node) =>
    node.attrs?.some(({ name, value }) => name === "id" && value === "it"),
  );
  return {
    shape: shapeOf(document),
    text:
      it &&
      childrenOf(it)
        .map((node) => node.value ?? "")
        .join(""),
    attribute: (wanted) => it.attrs.find(({ name }) => name === wanted).value,
  };
}

const layout = (body, name = "base") => `{{#layout "./${name}.sigil" x = $x, y = $y}}${body}{{/layout}}`;
const include = '{{> "./part.sigil" x = $x, y = $y}}';

/** Ways for markup to reach the page through other files. Each gives the page's source and its partials. */
export const ROUTES = {
  "an include": (markup) => [include, { "part.sigil": markup }],
  "a layout": (markup) => [layout(""), { "base.sigil": `${markup}{{#slot /}}` }],
  "a layout's body": (markup) => [layout(markup), { "base.sigil": "{{#slot /}}" }],
  "a fill": (markup) => [layout(`{{#fill a}}${markup}{{/fill}}`), { "base.sigil": "{{#slot a /}}" }],
  "a slot's fallback": (markup) => [layout(""), { "base.sigil": `{{#slot a}}${markup}{{/slot}}` }],
  "a component": (markup) => [`{{> c x = $x, y = $y}}{{#define c}}${markup}{{/define}}`, {}],
  "a capture that is passed on": (markup) => [
    `{{#capture @m}}${markup}{{/capture}}{{> "./part.sigil" m = @m}}`,
    { "part.sigil": "{{ $m }}" },
  ],
  "an include in nested layouts": (markup) => [
    layout(include),
    { "base.sigil": layout("{{#slot /}}", "outer"), "outer.sigil": "{{#slot /}}", "part.sigil": markup },
  ],
};
