import { MODIFIERS } from "../../../runtime/wiki/head.js";
import { findSiteFunction } from "../../../runtime/wiki/site-functions.js";
import { trimStart } from "../../../runtime/wiki/text.js";
import { normalizeTitle } from "../../../runtime/wiki/title.js";
import { RELATIVE, wikiPath, wikiTitle } from "../../../runtime/wiki/transclusion.js";
import type { Span } from "../../diagnostics/problem.js";
import * as ir from "../../ir/build.js";
import { flatMap } from "../../ir/lists.js";
import type { ComputedPath, Expression } from "../../ir/nodes.js";
import type { Braces } from "./ast.js";
import {
  branch,
  type Content,
  computed,
  constant,
  constantText,
  leadingText,
  NON_BLANK,
  optional,
  trimConstantEnds,
  UNKNOWN,
} from "./content.js";
import type { Lowering } from "./lower.js";
import * as runtime from "./runtime.js";
import { callOrFold, fragment } from "./value.js";

const EXTENSION = ".wiki";
const TRANSCLUSION_PARTS = 8;
/** This character stands in for a computed part while the constant parts are normalized as a title. */
const HOLE = "\ue000";

/** A head may start with a `subst` parameter, which is printed with the call but does not change what it names. */
export interface Head {
  naming: Content;
  /** This puts the parameter before `naming`, or before a replacement for it. It lowers the parameter each time. */
  whole(naming?: Content): Content;
}

interface Arguments {
  names: Expression;
  values: Expression;
}

/** Prints a call that names nothing as it is written, but with its head and arguments expanded. */
export function verbatim(head: Content, { parts, span }: Braces, lowering: Lowering): Content {
  const mark = (text: string): Content => constant(text, span, true);
  const pipe = mark("|");
  const rest = flatMap(parts, (part) => pipe.concat(lowering.wholePart(part)));
  return mark("{{").concat(head, rest, mark("}}"));
}

/** Lowers a call that is known not to name anything built in. */
export function transclude(head: Head, call: Braces, lowering: Lowering): Content {
  if (hasComputedTitle(head.naming)) return transcludeUnless(head, call, lowering);
  const title = constantTitle(head.naming);
  if (title === undefined) return verbatim(head.whole(), call, lowering);
  const args = lowerArguments(call, lowering, true);
  return includePage(ir.literal(title), wikiPath(title), args, call.span, lowering);
}

/** Transcludes, unless `builtIn` gives a result. Both share one evaluation of the head and the arguments. */
export function transcludeUnless(
  head: Head,
  call: Braces,
  lowering: Lowering,
  builtIn?: (head: Expression, args: Arguments) => Expression,
): Content {
  const { span } = call;
  const setup: Expression[] = [];
  const keep = (name: string, value: Expression): Expression => {
    if (value.kind === "literal" || (value.kind === "list" && value.items.length === 0)) return value;
    const variable = lowering.variable(name);
    setup.push(ir.assign(variable, value));
    return ir.read(variable);
  };
  const afterSetup = (value: Expression): Expression => (setup[0] ? ir.sequence([...setup, value]) : value);
  const written = keep("head", lowering.value(head.whole()));
  const { names, values } = lowerArguments(call, lowering, false);
  const args = { names: keep("names", names), values: keep("values", values) };

  const itself = ir.call(runtime.verbatim, [written, args.names, args.values]);
  // Everything that can take the page's place is one expression, which makes much less code than a branch for each.
  const first = (otherwise: Expression): Expression =>
    afterSetup(builtIn ? ir.logical("??", builtIn(written, args), otherwise) : otherwise);

  const known = constantTitle(head.naming);
  const knownPage = (title: string, instead?: typeof first): Content =>
    includePage(ir.literal(title), wikiPath(title), args, span, lowering, instead);
  if (!hasComputedTitle(head.naming)) {
    return known === undefined ? computed(first(itself), span) : knownPage(known, first);
  }
  const title = lowering.variable("title");
  const path = { value: ir.call(runtime.path, [ir.read(title)]), pattern: pathPattern(head.naming) };
  const found = ir.assign(title, ir.call(runtime.title, [written, lowering.frame], span));
  const page = (instead: typeof first): Content =>
    includePage(ir.read(title), path, args, span, lowering, instead);
  if (known === undefined) return page((loop) => first(ir.conditional(found, loop, itself)));
  // A name such as /doc is that of an ordinary template, unless the current page can have subpages.
  const isOrdinary = afterSetup(ir.binary("===", found, ir.literal(known)));
  return branch(
    isOrdinary,
    knownPage(known),
    page((loop) => ir.conditional(ir.read(title), loop, itself)),
    span,
  );
}

/** Returns the constant start of the name in a head. */
export function nameStart(head: Content): string {
  return trimStart(leadingText(head)).replace(MODIFIERS, "");
}

function constantTitle(head: Content): string | undefined {
  const text = constantText(head);
  return text === undefined ? undefined : wikiTitle(text);
}

/** Tells whether only the render can find the page. No page's name starts with `#`. */
function hasComputedTitle(head: Content): boolean {
  const start = nameStart(head);
  return constantText(head) === undefined ? !start.startsWith("#") : RELATIVE.test(start);
}

/** `forPage` says that the call is certainly a transclusion. A function would need the spaces around `=`. */
export function lowerArguments({ parts }: Braces, lowering: Lowering, forPage: boolean): Arguments {
  const names = parts.map(({ name }) =>
    name ? lowering.value(lowering.content(name)) : ir.literal(undefined),
  );
  const values = parts.map(({ name, value, span }) => {
    const before = lowering.costlyCalls;
    const content = lowering.content(value);
    const text = lowering.value(name && forPage ? trimConstantEnds(content) : content);
    return lowering.costlyCalls === before ? text : fragment(ir.output(text, span));
  });
  return { names: ir.list(names), values: ir.list(values) };
}

/** `instead` extends the test for a loop to all that is printed in place of the page. */
function includePage(
  title: Expression,
  path: string | ComputedPath,
  { names, values }: Arguments,
  span: Span,
  lowering: Lowering,
  instead = (loop: Expression): Expression => loop,
): Content {
  lowering.costlyCalls++;
  lowering.source.count(span, typeof path === "string" ? TRANSCLUSION_PARTS : 2 * TRANSCLUSION_PARTS);
  const isBare = names.kind === "list" && names.items.length === 0;
  const data = (captured: boolean): Expression =>
    isBare
      ? ir.call(runtime.bareCallFrame, [lowering.frame, title, ir.literal(captured)])
      : ir.call(runtime.callFrame, [
          lowering.frame,
          title,
          lowering.table(runtime.slots, [names]),
          values,
          ir.literal(captured),
        ]);
  const mayNameSite = title.kind !== "literal" || mayHaveSitePrefix(`${title.value}`);
  const link = mayNameSite
    ? ir.call(runtime.siteRedLink, [lowering.frame, title], span)
    : callOrFold(runtime.redLink, [title]);
  const missing = computed(link, span, NON_BLANK);
  const page: Content = [{ kind: "include", path, data, missing, span, edges: UNKNOWN }];
  return optional(instead(ir.call(runtime.loop, [lowering.frame, title])), page, span);
}

/** Any prefix may be the site's name, except that of a function, which a wiki would call. */
function mayHaveSitePrefix(title: string): boolean {
  const prefix = /^[^:]*:([^:]*):/.exec(title)?.[1];
  return title.startsWith("Project") || (prefix !== undefined && !findSiteFunction("functions", prefix));
}

/**
 * Returns the constant parts of the file's name, without the spaces beside computed parts, which may be
 * trimmed.
 */
function pathPattern(head: Content): string[] {
  const text = head.map((piece) => (piece.kind === "text" ? piece.text : HOLE)).join("");
  const name = normalizeTitle(text).trim();
  const title = wikiTitle(
    RELATIVE.test(name) ? name.replace(RELATIVE, `${HOLE}/`).replace(/(?<!\/)\/+$/, "") : name,
  );
  if (title === undefined) return ["", EXTENSION];
  const parts = wikiPath(title).split(HOLE);
  return parts.map((part) => part.trim());
}
