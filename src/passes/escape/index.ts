import type { Source } from "../../diagnostics/source.js";
import type { Statement } from "../../ir/nodes.js";
import type { Escape } from "../../options.js";
import { Scopes } from "./scopes.js";

export interface Escaped {
  /** Every `output` in it has a value that is a string, ready to be written. */
  body: Statement[];
  /** Where the template ends, if not between elements: "inside a tag". Such a file cannot be included. */
  endsInside?: string;
}

/** Wraps each printed value in the escaper for the place where it lands. */
export function escapeOutputs(
  body: Statement[],
  mode: Escape,
  source: Source,
  schemes: readonly string[] = [],
): Escaped {
  return new Scopes(mode, source, schemes.join().toLowerCase()).markup(body);
}
