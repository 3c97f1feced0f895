import { wikiTitle } from "../../../runtime/wiki/head.js";
import { normalizeTitle, wikiPath } from "../../../runtime/wiki/title.js";
import type { Span } from "../../diagnostics/problem.js";
import * as ir from "../../ir/build.js";
import type { ComputedPath, Expression } from "../../ir/nodes.js";
import type { Braces } from "./ast.js";
import {
  branch,
  type Content,
  computed,
  constant,
  NON_BLANK,
  optional,
  trimConstantEnds,
  UNKNOWN,
} from "./content.js";
import type { Lowering } from "./lower.js";
import * as runtime from "./runtime.js";
import { callOrFold } from "./value.js";

const EXTENSION = ".wiki";
const TRANSCLUSION_PARTS = 8;
/** This character stands in for a computed part while the constant parts are normalized as a title. */
const HOLE = "\ue000";

interface Arguments {
  names: Expression;
  values: Expression;
}

/** Prints a call that names nothing as it is written, but with its head and arguments expanded. */
export function verbatim(head: Content, { parts, span }: Braces, lowering: Lowering): Content {
  const mark = (text: string): Content => constant(text, span, true);
  const rest = parts.flatMap((part) => mark("|").concat(lowering.wholePart(part)));
  return mark("{{").concat(head, rest, mark("}}"));
}

export function transclude(title: string, call: Braces, lowering: Lowering): Content {
  return includePage(
    ir.literal(title),
    wikiPath(title),
    lowerArguments(call, lowering, true),
    call.span,
    lowering,
  );
}

export function transcludeComputed(
  head: Content,
  pattern: string[],
  mayBeBuiltIn: boolean,
  call: Braces,
  lowering: Lowering,
): Content {
  const { span } = call;
  const setup: Expression[] = [];
  const keep = (name: string, value: Expression): Expression => {
    const variable = lowering.variable(name);
    setup.push(ir.assign(variable, value));
    return ir.read(variable);
  };
  const written = keep("head", lowering.value(head));
  const { names, values } = lowerArguments(call, lowering, false);
  const args = { names: keep("names", names), values: keep("values", values) };
  const all = [written, args.names, args.values];

  const title = lowering.variable("title");
  const path = { value: ir.call(runtime.path, [ir.read(title)]), pattern };
  const page = includePage(ir.read(title), path, args, span, lowering);
  const findTitle = ir.assign(title, ir.call(runtime.title, [written]));
  const itself = computed(ir.call(runtime.verbatim, all), span, NON_BLANK);
  if (!mayBeBuiltIn) return branch(ir.sequence([...setup, findTitle]), page, itself, span);
  const builtIn = ir.call(runtime.dispatch, [lowering.frame, ...all, ...lowering.editionArguments], span);
  return optional(ir.sequence([...setup, builtIn]), branch(findTitle, page, itself, span), span);
}

/** `forPage` says that the call is certainly a transclusion. A function would need the spaces around `=`. */
function lowerArguments({ parts }: Braces, lowering: Lowering, forPage: boolean): Arguments {
  const names = parts.map(({ name }) =>
    name ? lowering.value(lowering.content(name)) : ir.literal(undefined),
  );
  const values = parts.map(({ name, value, span }) => {
    const before = lowering.costlyCalls;
    const content = lowering.content(value);
    const text = lowering.value(name && forPage ? trimConstantEnds(content) : content);
    return lowering.costlyCalls === before ? text : ir.fragment([], [ir.output(text, span)], false);
  });
  return { names: ir.list(names), values: ir.list(values) };
}

function includePage(
  title: Expression,
  path: string | ComputedPath,
  { names, values }: Arguments,
  span: Span,
  lowering: Lowering,
): Content {
  lowering.costlyCalls++;
  lowering.source.count(span, typeof path === "string" ? TRANSCLUSION_PARTS : 2 * TRANSCLUSION_PARTS);
  const isConstant = names.kind === "list" && names.items.every((name) => name.kind === "literal");
  const slots = isConstant ? ir.once(ir.call(runtime.slots, [names])) : ir.call(runtime.slots, [names]);
  const data = (captured: boolean): Expression =>
    ir.call(runtime.callFrame, [lowering.frame, title, slots, values, ir.literal(captured)]);
  const missing = computed(callOrFold(runtime.redLink, [title]), span, NON_BLANK);
  const page: Content = [{ kind: "include", path, data, missing, span, edges: UNKNOWN }];
  return optional(ir.call(runtime.loop, [lowering.frame, title]), page, span, NON_BLANK);
}

/**
 * Returns the constant parts of the file's name, without the spaces beside computed parts, which may be
 * trimmed.
 */
export function pathPattern(head: Content): string[] {
  const text = head.map((piece) => (piece.kind === "text" ? piece.text : HOLE)).join("");
  const title = wikiTitle(normalizeTitle(text));
  if (title === undefined) return ["", EXTENSION];
  const parts = wikiPath(title).split(HOLE);
  return parts.map((part) => part.trim());
}
