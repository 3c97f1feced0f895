import { MANUAL } from "./manual.generated.js";
import type { Description } from "./results.js";

/** What the tables of one page of the manual say about each function or tag, by its name. */
export function manualPage(page: keyof typeof MANUAL): ReadonlyMap<string, Description> {
  return new Map(
    MANUAL[page].map(([name, forms]) => [
      name,
      {
        signature: forms.map(({ signature }) => signature).join("\n"),
        description: [...new Set(forms.map(({ description }) => description))].join("\n\n"),
      },
    ]),
  );
}
