import type { RenderContext } from "../../../runtime/values/context.js";
import type { FileOptions } from "../views.js";

export interface EleventyOptions extends Omit<FileOptions, "cache"> {
  /** The render context of every page. Its `shared` adds to Eleventy's data. */
  context?: RenderContext;
}
