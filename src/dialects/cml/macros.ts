import { TemplateError } from "../../../runtime/errors/error.js";
import type { Span } from "../../diagnostics/problem.js";
import * as ir from "../../ir/build.js";
import { markup } from "../../ir/common.js";
import type { Expression } from "../../ir/nodes.js";
import { hasDelayedCall, readBody, reparse } from "./delayed.js";
import { type Call, constantOf, type Inline, spanOf, textOf } from "./inline.js";
import type { Lowering } from "./lower.js";
import { canPrecompute, Precomputation, type Precomputed } from "./precompute.js";
import * as runtime from "./runtime.js";
import { takeWords, trimStart } from "./words.js";

/** Lowers `$mac_define(name body)`. */
export function lowerDefinition(lowering: Lowering, { args, opening, span }: Call): Expression {
  const { words, rest } = takeWords(args, 1);
  const name = lowering.name(words[0] ?? []);
  lowering.macros.define(name);
  const { body, early } = readBody(lowering.source, opening.line, trimStart(rest));
  const captured = ir.list(early.map((part) => lowering.value([part])));
  const fragment = lowering.source.nested(span, () => lowerBody(lowering, body, span));
  return ir.call(runtime.define, [lowering.variables.scope(), name, captured, fragment], span);
}

/**
 * Under escaping, a body that may hold markup gives two results: plain text, and HTML for use between
 * elements.
 */
function lowerBody(lowering: Lowering, body: Inline[], span: Span): Expression {
  return lowering.inMacro((call) => {
    // A captured value may start with blanks, which CML drops from the start of a body.
    const trims = body[0]?.kind === "captured";
    if (!(lowering.settings.escaped && mayHoldMarkup(body) && canPrecompute(body))) {
      const printed = trims
        ? [ir.output(ir.call(runtime.trim, [lowering.text(body)]), span)]
        : body.map((part) => ir.output(lowering.text([part]), spanOf(part)));
      return ir.fragment([call], printed, false);
    }
    const precomputation = new Precomputation(lowering, true).add(body);
    const result = ir.call(runtime.result, [
      ir.read(call),
      trims ? precomputation.trimmedText(body) : precomputation.text(body),
    ]);
    const printed = trims ? precomputation.printTrimmed(body) : precomputation.print(body);
    return ir.fragment(
      [call],
      [ir.effect(ir.sequence([...precomputation.steps, result]), span), ...printed],
      true,
    );
  });
}

function mayHoldMarkup(parts: Inline[]): boolean {
  return parts.some((part) => {
    if (part.kind === "text") return /[<&]/.test(textOf(part));
    if (part.kind === "parameter") return part.number === 0;
    if (part.kind === "function") return /^if(?:then)?$/.test(part.name) && mayHoldMarkup(part.args);
    return part.kind === "macro";
  });
}

/**
 * Compiles the delayed calls in `set sum \$plus(1 2)`, which run if the value reaches a macro. The code is
 * stored beside the text, so nothing is parsed while rendering and data never runs.
 */
export function lowerDelayed(lowering: Lowering, parts: Inline[]): Expression | undefined {
  if (!hasDelayedCall(parts) || constantOf(parts) === undefined) return undefined;
  const span = spanOf(parts[0] as Inline);
  try {
    return lowering.source.nested(span, () =>
      lowering.tentatively(() => lowerBody(lowering, reparse(lowering.source, parts), span)),
    );
  } catch (error) {
    // Errors are ignored because most such text is not meant as CML, as in `set script \$(document`.
    if (error instanceof TemplateError && error.code !== "size-limit") return undefined;
    throw error;
  }
}

function argumentsOf(lowering: Lowering, call: Call): Inline[] {
  lowering.macros.use(call);
  return reparse(lowering.source, call.args).map((part) =>
    part.kind === "variable" ? { ...part, runsDelayed: true } : part,
  );
}

function expansion(lowering: Lowering, { name, opening, span }: Call, args: Expression[]): Expression {
  const names = [ir.literal(name), ir.literal(textOf(opening))];
  return ir.call(runtime.expand, [lowering.variables.scope(), ...names, ...args], span);
}

/** Lowers `%name(args)`. */
export function lowerExpansion(lowering: Lowering, call: Call): Expression {
  const args = argumentsOf(lowering, call);
  return expansion(lowering, call, [lowering.source.nested(call.span, () => lowering.text(args))]);
}

/** Lowers a `%name(args)` that is printed under escaping. */
export function precomputeMacro(precomputation: Precomputation, call: Call): Precomputed {
  const { lowering } = precomputation;
  const parts = argumentsOf(lowering, call);
  const args = lowering.source.nested(call.span, () => {
    if (!mayHoldMarkup(parts) || !canPrecompute(parts)) return [lowering.text(parts)];
    precomputation.add(parts);
    return [precomputation.text(parts), ir.capture(precomputation.print(parts), true)];
  });
  const text = precomputation.hold("expanded", expansion(lowering, call, args));
  return withMarkup(
    text,
    precomputation.hold("markup", ir.call(runtime.markup, [lowering.variables.scope()])),
    call.span,
  );
}

/** Lowers an `@@` that is printed under escaping. */
export function precomputeAllArguments(precomputation: Precomputation, span: Span): Precomputed {
  const call = precomputation.lowering.invocation();
  return withMarkup(
    ir.call(runtime.allArguments, [call]),
    precomputation.hold("markup", ir.call(runtime.markup, [call])),
    span,
  );
}

/** While rendering, `html` is undefined if the text holds no markup. */
function withMarkup(text: Expression, html: Expression, span: Span): Precomputed {
  return {
    value: text,
    print(started) {
      const clip = (value: Expression) =>
        started ? ir.conditional(started, value, ir.call(runtime.trim, [value])) : value;
      return [ir.output(ir.conditional(html, ir.call(markup, [clip(text), clip(html)]), clip(text)), span)];
    },
  };
}
