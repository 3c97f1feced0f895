import { unclosedMacro, undefinedMacro } from "../../diagnostics/catalogue/cml.js";
import type { Source } from "../../diagnostics/source.js";
import type { Expression } from "../../ir/nodes.js";
import { type Call, unclosedCall, written } from "./inline.js";
import { isIncludeFile } from "./page.js";

/** Reports are limited because each suggestion searches all the defined names. */
const MAX_REPORTS = 20;

/** Collects the macros that a file defines and uses, to warn of those that will stay as text. */
export class MacroNames {
  readonly #defined = new Set<string>();
  readonly #used: Call[] = [];
  /** Another file or a computed name may define macros that are not known here. */
  hasUnknownMacros: boolean;

  constructor(readonly source: Source) {
    this.hasUnknownMacros = isIncludeFile(source);
  }

  define(name: Expression): void {
    if (name.kind === "literal") this.#defined.add(String(name.value));
    else this.hasUnknownMacros = true;
  }

  use(call: Call): void {
    this.#used.push(call);
  }

  report(): void {
    let reports = 0;
    for (const { name, opening, closed, span } of this.#used) {
      if (this.#defined.has(name)) {
        if (!closed) throw unclosedCall(this.source, opening);
      } else if (!/^\d/.test(name) && !(closed && this.hasUnknownMacros) && reports++ < MAX_REPORTS) {
        // A name that starts with a digit is skipped, as it is far more likely a URL's `%20(`.
        this.source.warn(
          span,
          closed ? undefinedMacro(name, this.#defined) : unclosedMacro(written(opening)),
        );
      }
    }
  }
}
