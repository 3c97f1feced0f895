import { fail } from "../errors/error.js";
import { chargeArgument } from "../limits/budget.js";
import { replace } from "../strings/search.js";
import type { RenderContext } from "../values/context.js";
import { member } from "../values/member.js";
import { numberText, toText } from "../values/text.js";
import { mayLoseDigits } from "./exact.js";
import { formatNumber } from "./format.js";
import { intlObject } from "./intl.js";
import { toNumber } from "./values.js";

/** Chooses among `forms` by the exact number, then by the locale's category, and puts the number for `#`. */
export function plural(context: RenderContext | undefined, count: unknown, forms: unknown): string {
  if (typeof forms !== "object" || !forms || Array.isArray(forms)) {
    fail(
      "invalid-argument",
      'plural needs its forms in an object, such as { one: "# item", other: "# items" }',
    );
  }
  const number = toNumber(count);
  const category = intlObject(context, ["plural"], (locales) => new Intl.PluralRules(locales)).select(number);
  const form =
    member(forms, mayLoseDigits(count) ? toText(count) : numberText(number)) ??
    member(forms, category) ??
    member(forms, "other") ??
    fail("invalid-argument", `plural has no form for ${numberText(number)}; add one named other`);
  return replace(chargeArgument(toText(form)), "#", formatNumber(context, count));
}
