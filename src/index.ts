import type { RenderContext } from "../runtime/values/context.js";
import { linkText, precompileText } from "./compiler/from-text.js";
import { interpretFile } from "./compiler/interpreter.js";
import { compileFile } from "./compiler/template.js";
import { checkOptions, type Options, type PrecompileOptions } from "./options.js";
import type { Bytes, Interpreted, Part, Precompiled, Template } from "./results.js";

export { TemplateError } from "../runtime/errors/error.js";
export type { FontMetrics } from "../runtime/fonts/metrics.js";
export type { Limits } from "../runtime/limits/budget.js";
export type { Shared } from "../runtime/values/context.js";
export { raw } from "../runtime/values/text.js";
export type { Warning } from "./diagnostics/problem.js";
export { sigil } from "./inline.js";
export type { AtLeast } from "./types/at-least.js";
export type * from "./types/vocabulary.js";
export type { Bytes, Interpreted, Options, Part, Precompiled, PrecompileOptions, RenderContext, Template };

/**
 * Compiles a template to a function.
 *
 * @example
 * const greet = compile("<p>Hello, {{ $name }}</p>");
 * greet({ name: "R&D" }); // "<p>Hello, R&amp;D</p>"
 */
export function compile<Data = unknown>(source: string, options: Options = {}): Template<Data> {
  checkOptions(options, "compile");
  return compileFile(linkText(source, options), { functions: options.functions });
}

/**
 * Gives the same output as `compile` without generating code, for where that is forbidden.
 *
 * @example
 * interpret("{{ $a + 1 }}")({ a: 2 }); // "3"
 */
export function interpret<Data = unknown>(source: string, options: Options = {}): Interpreted<Data> {
  checkOptions(options, "compile");
  return interpretFile(linkText(source, options), { functions: options.functions });
}

/**
 * Compiles a template to the text of an ES module that imports from "sigilate/runtime".
 *
 * @example
 * const { code, map, types } = precompile(source, { filename: "page.sigil" });
 */
export function precompile(source: string, options: PrecompileOptions = {}): Precompiled {
  checkOptions(options, "precompile");
  return precompileText(source, options);
}

/**
 * The printed value of one expression, unescaped.
 *
 * @example
 * evaluate("round($price * 1.2, 2)", { price: 9.99 }); // "11.99"
 */
export function evaluate(
  expression: string,
  data?: unknown,
  options: Options = {},
  context?: RenderContext,
): string {
  const unescaped: Options = { ...options, escape: "none" };
  checkOptions(unescaped, "compile");
  const file = linkText(expression, unescaped, true);
  return interpretFile(file, { functions: unescaped.functions })(data, context);
}
