import { dirname } from "node:path";
import type { RenderContext } from "../../runtime/values/context.js";
import { checkOptions } from "../options.js";
import { contains } from "./paths.js";
import { createViews, type FileOptions, type Views } from "./views.js";

export interface EngineOptions extends FileOptions {
  /** The render context, or a function that picks it from a view's data. */
  context?: RenderContext | ((data: Record<string, unknown>) => RenderContext);
}

export type ViewEngine = (
  path: string,
  data: object,
  done: (error: unknown, output?: string) => void,
) => void;

/**
 * A view engine for Express. Its root is the app's `views` folder unless another is given.
 *
 * @example
 * app.engine("sigil", viewEngine()).set("view engine", "sigil");
 */
export function viewEngine({ context, ...options }: EngineOptions = {}): ViewEngine {
  checkOptions(options, "express");
  const viewsByRoot = new Map<FileOptions["root"], Views>();

  async function render(path: string, data: object, folders: string[]): Promise<string> {
    const root = options.root ?? folders.find((folder) => contains(folder, path)) ?? folders[0];
    const views = viewsByRoot.get(root) ?? createViews({ ...options, root });
    viewsByRoot.set(root, views);
    return views.render(path, data, typeof context === "function" ? context({ ...data }) : context);
  }

  // Express mixes `settings` and `cache` into the data, where a request could replace them.
  // So the folders come from its View object, and nothing is ever read from the data.
  return function (this: { root?: string | string[] } | undefined, path, data, done) {
    render(path, data, [this?.root ?? dirname(path)].flat()).then((output) => done(null, output), done);
  };
}
