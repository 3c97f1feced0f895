import { fail, TemplateError } from "../errors/error.js";
import { chargeSteps } from "../limits/budget.js";
import type { RenderContext } from "../values/context.js";

const DEFAULT_LOCALE = "en-US";

// Making one of Intl's objects takes as long as using it a hundred times.
const cache = /* @__PURE__ */ new Map<string, unknown>();
const MAX_CACHED = 200;

/** Returns an object of `Intl` for the context's locale. `settings` tells it from all others in the cache. */
export function intlObject<Made>(
  context: RenderContext | undefined,
  settings: unknown[],
  create: (locales: string[]) => Made,
): Made {
  const locale = context?.locale ?? DEFAULT_LOCALE;
  const key = JSON.stringify([locale, ...settings]);
  chargeSteps(20);
  let made = cache.get(key) as Made | undefined;
  if (made === undefined) {
    if (cache.size >= MAX_CACHED) {
      chargeSteps(2000 * MAX_CACHED);
      cache.clear();
    }
    try {
      // Without a second choice, `Intl` would take the machine's locale in place of one that it does not know.
      made = create([locale, DEFAULT_LOCALE].flat());
    } catch (error) {
      if (error instanceof TemplateError) throw error;
      fail("invalid-argument", `cannot format for the locale "${locale}": ${(error as Error).message}`);
    }
    cache.set(key, made);
  }
  return made;
}
