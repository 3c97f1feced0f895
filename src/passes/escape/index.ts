import type { Source } from "../../diagnostics/source.js";
import type { Statement } from "../../ir/nodes.js";
import type { Escape } from "../../options.js";
import { Scopes } from "./scopes.js";

export interface Escaped {
  /** Every `output` in the body has a value that is a string, ready to be written. */
  body: Statement[];
  /**
   * Says where the template ends, such as "inside a tag", if not between elements. Such a file cannot be
   * included.
   */
  endsInside?: string;
}

/**
 * Wraps each printed value in the escapers for its context. `schemes` are those of the option, joined by commas.
 * It reports refusals to `source`, so its result is safe only if `source` has no errors.
 */
export function escapeOutputs(body: Statement[], mode: Escape, source: Source, schemes = ""): Escaped {
  return new Scopes(mode, source, schemes).markup(body);
}
