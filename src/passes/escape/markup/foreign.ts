// Follows the open elements in `<svg>` and `<math>`, which the HTML standard calls foreign content. They
// decide whether a tag is read by HTML's rules.

import { type State, UNKNOWN } from "../state.js";
import { names } from "./elements.js";

export interface OpenElement {
  name: string;
  /**
   * Says how the tags in the element are read. `integration` and `text` are the standard's HTML and MathML
   * text integration points, and `annotation` is an `<annotation-xml>` that is neither.
   */
  kind: "svg" | "math" | "annotation" | "integration" | "text" | "html";
}

type Tree = Pick<State, "foreign" | "misnested">;

const SVG_INTEGRATION = names("foreignobject desc title");
const MATH_TEXT = names("mi mo mn ms mtext");
const HTML_ENCODINGS = names("text/html application/xhtml+xml");
const ENDS_FOREIGN = names(
  "b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li listing " +
    "menu meta nobr ol p pre ruby s small span strong strike sub sup table tt u ul var",
);
/** These HTML elements have no content, or their tags are ignored in a body. */
const NEVER_OPEN = names(
  "area base basefont bgsound body br col embed frame frameset head hr html image img input keygen link meta " +
    "param source track wbr",
);
const TABLE_PARTS = names("caption col colgroup tbody td tfoot th thead tr");
/** The start tag of these HTML elements may close an open element of the same name or group. */
const IMPLIES_END = /^(?:a|button|d[dt]|form|h[1-6]|li|nobr|opt(?:ion|group)|r[bpt]|select|table)$/;

const MAX_DEPTH = 64;

function holdsForeign(element: OpenElement | undefined): boolean {
  return element?.kind === "svg" || element?.kind === "math" || element?.kind === "annotation";
}

/** Checks whether the text here is read by the rules of SVG and MathML, which have CDATA sections. */
export function isForeign({ foreign }: State): boolean {
  return holdsForeign(foreign.at(-1));
}

/** Returns the name of the open `<script>` or `<style>` of SVG or MathML, if there is one. */
export function openCode(foreign: Tree["foreign"]): string | undefined {
  return foreign.findLast(({ name, kind }) => kind !== "html" && (name === "script" || name === "style"))
    ?.name;
}

function upToHtml(foreign: Tree["foreign"]): Tree["foreign"] {
  return foreign.slice(0, foreign.findLastIndex((element) => !holdsForeign(element)) + 1);
}

/** Returns the namespace of the element that the current start tag opens. */
export function namespaceOf({ tag, foreign, controlling }: State): "svg" | "math" | "html" {
  const parent = foreign.at(-1)?.kind;
  if (ENDS_FOREIGN.has(tag) || (tag === "font" && controlling !== undefined)) return "html";
  if (parent === "svg" || parent === "math") return parent;
  if (tag === "svg" || tag === "math") return tag;
  return parent === "annotation" || (parent === "text" && /^(?:mglyph|malignmark)$/.test(tag))
    ? "math"
    : "html";
}

/** Returns the elements that are open after the current tag. */
export function treeAfterTag(state: State, selfClosing: boolean): Tree {
  const { foreign, misnested } = state.tag.startsWith("/") ? closed(state) : opened(state, selfClosing);
  return { foreign, misnested: (foreign.length > 0 && (misnested || state.misnested)) || undefined };
}

function opened(state: State, selfClosing: boolean): Tree {
  const { tag: name, controlling = "" } = state;
  const namespace = namespaceOf(state);
  if (namespace === "html") {
    const foreign = upToHtml(state.foreign);
    const misnested = mayCloseOthers(name, foreign);
    return foreign.length === 0 || NEVER_OPEN.has(name)
      ? { foreign, misnested }
      : push(foreign, { name, kind: "html" }, misnested);
  }
  if (selfClosing) return state;
  let kind: OpenElement["kind"] = namespace;
  if (namespace === "svg" && SVG_INTEGRATION.has(name)) kind = "integration";
  if (namespace === "math" && MATH_TEXT.has(name)) kind = "text";
  if (namespace === "math" && name === "annotation-xml")
    kind = HTML_ENCODINGS.has(controlling) ? "integration" : "annotation";
  return push(state.foreign, { name, kind }, kind === "annotation" && controlling.includes(UNKNOWN));
}

/** A part of a table ends every element in the cell around it, and is ignored outside a table. */
function mayCloseOthers(name: string, foreign: Tree["foreign"]): boolean {
  const html = foreign
    .slice(foreign.findLastIndex(({ kind }) => kind !== "html") + 1)
    .map((open) => open.name);
  if (TABLE_PARTS.has(name)) return !html.includes("table");
  return IMPLIES_END.test(name) && html.at(-1) === name;
}

function push(foreign: Tree["foreign"], element: OpenElement, misnested: boolean): Tree {
  const fits = foreign.length < (affectsParsing(element) ? 2 * MAX_DEPTH : MAX_DEPTH);
  return fits ? { foreign: [...foreign, element], misnested } : { foreign, misnested: true };
}

/**
 * An end tag that does not match may be ignored, or may close an element around the `<svg>`. Without the
 * whole document's tree, the compiler cannot tell which.
 */
function closed({ tag, foreign: before }: State): Tree {
  const name = tag.slice(1);
  const foreign = name === "p" || name === "br" ? upToHtml(before) : before;
  const index = foreign.findLastIndex((element) => element.name === name);
  if (index < 0) return { foreign, misnested: name !== "p" && name !== "br" };
  const inner = foreign.slice(index + 1);
  const isHtml = foreign[index]?.kind === "html";
  const crossesHtml = inner.some(({ kind }) => kind === "html");
  if (crossesHtml && !isHtml && holdsForeign(inner.at(-1))) return { foreign, misnested: true };
  // HTML's end tags do not reach out of an integration point.
  if (isHtml && inner.some(({ kind }) => kind === "integration" || kind === "text"))
    return { foreign, misnested: true };
  const misnested = crossesHtml || (isHtml && inner.some(({ kind }) => kind === "annotation"));
  return { foreign: foreign.slice(0, index), misnested };
}

function affectsParsing({ name, kind }: OpenElement): boolean {
  return kind === "svg" || kind === "math" ? /^(?:svg|math|script|style)$/.test(name) : kind !== "html";
}

/** Forgets the open elements that do not change how tags are read. */
export function simplifyTree(state: State): State {
  return state.foreign.length > 0
    ? { ...state, foreign: state.foreign.filter(affectsParsing), misnested: true }
    : state;
}
