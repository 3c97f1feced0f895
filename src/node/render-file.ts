import type { RenderContext } from "../../runtime/values/context.js";
import { createViews, type FileOptions, type Views } from "./views.js";

/** How many sets of options keep their compiled templates. */
const MAX_KEPT = 64;

const kept = new Map<string, { views: Views; callbacks: unknown[] }>();

/**
 * Renders a template file. It is compiled once for equal options, and again when one of its files changes.
 *
 * @example
 * await renderFile("views/page.sigil", { title: "Hello" });
 */
export function renderFile(
  path: string | URL,
  data?: unknown,
  options: FileOptions = {},
  context?: RenderContext,
): Promise<string> {
  // This throws at once, because after a rejection Express would wait for its callback for ever.
  if (typeof options === "function") {
    throw new TypeError("renderFile returns a promise and takes no callback. For Express, use viewEngine().");
  }
  return new Promise((resolve) => resolve(viewsFor(options).render(path, data, context)));
}

function viewsFor(options: FileOptions): Views {
  const functions = options.functions ?? {};
  const key = JSON.stringify([process.cwd(), options, Object.keys(functions)]);
  const callbacks = [options.onWarning, ...Object.values(functions)];
  const known = kept.get(key);
  if (known?.callbacks.every((callback, index) => callback === callbacks[index])) return known.views;

  const views = createViews({ ...options, functions: { ...functions } });
  kept.set(key, { views, callbacks });
  if (kept.size > MAX_KEPT) kept.delete(kept.keys().next().value as string);
  return views;
}
