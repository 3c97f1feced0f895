// Eleventy's filters and shortcodes may be asynchronous, and a template's calls are not. So a render that gets a
// promise is given up, and starts again once that has settled. It then takes the earlier results from a record.

import type { RenderContext } from "../../../runtime/values/context.js";
import { markup, markupText } from "../../../runtime/values/raw.js";
import type { Template } from "../../results.js";
import type { Callable, EleventyConfig, PageData } from "./config.js";

/** The calls of one page's render, each of which runs only once. */
class Calls {
  /** Set while a result is awaited. */
  pending: Promise<unknown> | undefined;
  /** Each outcome returns or throws as its call did. */
  readonly #outcomes = new Map<Callable, (() => unknown)[]>();
  readonly #counts = new Map<Callable, number>();

  constructor(readonly data: PageData) {}

  rewind(): void {
    this.pending = undefined;
    this.#counts.clear();
  }

  /** Returns what `run` has given for this call of `callee`. */
  result(callee: Callable, run: () => unknown = callee): unknown {
    const outcomes = this.#outcomes.get(callee) ?? [];
    const index = this.#counts.get(callee) ?? 0;
    this.#outcomes.set(callee, outcomes);
    this.#counts.set(callee, index + 1);
    if (index === outcomes.length && !this.pending) this.#record(run(), outcomes);
    if (this.pending) throw new Error("The render has to wait.");
    return outcomes[index]?.();
  }

  #record(result: unknown, outcomes: (() => unknown)[]): void {
    const resolved = (value: unknown) => outcomes.push(() => value);
    const rejected = (error: unknown) =>
      outcomes.push(() => {
        throw error;
      });
    if (result instanceof Promise) this.pending = result.then(resolved, rejected);
    else resolved(result);
  }
}

/** By render context, which is a function's `this`. */
const running = new WeakMap<RenderContext, Calls>();

export async function renderWaiting(
  template: Template,
  data: PageData,
  given: RenderContext,
): Promise<string> {
  const calls = new Calls(data);
  // Each attempt has to take the same way through the template.
  const { now = new Date(), random = Math.random } = given;
  const context = { ...given, now, random: () => calls.result(random) as number };
  running.set(context, calls);
  for (; ; calls.rewind()) {
    try {
      const output = template(data, context);
      if (!calls.pending) return output;
    } catch (error) {
      if (!calls.pending) throw error;
    }
    await calls.pending;
  }
}

/** An empty text stays as it is, so that `#if` takes it for false. */
export const asMarkup = (value: unknown) =>
  typeof value === "string" && value !== "" ? markup(value) : value;

/** Eleventy's filters and shortcodes, as functions of a template that `renderWaiting` renders. */
export function functionsOf({ javascript }: EleventyConfig): Record<string, Callable> {
  const { functions, filters, shortcodes, pairedShortcodes } = javascript;
  const entries = Object.entries(functions).map(([name, callee]) => {
    const isShortcode =
      (Object.hasOwn(shortcodes, name) || Object.hasOwn(pairedShortcodes, name)) &&
      !Object.hasOwn(filters, name);
    function call(this: RenderContext, ...args: unknown[]): unknown {
      const calls = running.get(this) as Calls;
      const { page, eleventy } = calls.data;
      const plain = args.map((arg) => markupText(arg) ?? arg);
      const result = calls.result(callee, () => callee.apply({ ...functions, page, eleventy }, plain));
      return isShortcode ? asMarkup(result) : result;
    }
    return [name, call];
  });
  return Object.fromEntries(entries);
}
