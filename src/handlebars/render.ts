import { functionPartial } from "../../runtime/handlebars/partials.js";
import type { Callable, Registry } from "../../runtime/handlebars/scope.js";
import type { Includable } from "../../runtime/output/includable.js";
import { DELEGATES } from "./built-ins.js";
import { BUILT_IN, type Helpers, type Variant, Variants } from "./template.js";
import type { CompileOptions, Registrations, RuntimeOptions } from "./types.js";

/** Holds what the templates of one environment share. */
export interface Shared {
  registrations: Registrations;
  /** Counts the changes to the registered helpers and partials. */
  changes: number;
  builtIns: Record<string, unknown>;
  /** Holds the partials that were given as text, by the options that they were compiled with and their name. */
  texts: Map<string, Map<string, Variants>>;
}

/** Leads from each function that `compile` has returned to its code. */
export const compiled = /* @__PURE__ */ new WeakMap<object, Variants>();

const warned = /* @__PURE__ */ new Set<string>();

const own = <Value>(table: Record<string, Value> | undefined, name: string): Value | undefined => {
  const value = table?.[name];
  return value != null && Object.hasOwn(table as object, name) ? value : undefined;
};

/**
 * Gives a template its helpers and partials: those of a render's options first, then the registered ones. It
 * keeps what it has found until something else is registered.
 */
export class RenderRegistry implements Registry, Helpers {
  readonly allowsHooks: boolean;
  readonly #partials = new Map<string, Includable>();
  #variant: Variant | undefined;
  #changes: number;

  constructor(
    private readonly shared: Shared,
    private readonly page: Variants,
    private readonly options?: RuntimeOptions,
  ) {
    this.allowsHooks = !!options?.allowCallsToHelperMissing;
    this.#changes = shared.changes;
  }

  get variant(): Variant {
    if (this.#changes !== this.shared.changes) this.#forget();
    this.#variant ??= this.page.select(this);
    return this.#variant;
  }

  find(name: string): unknown {
    const found = this.#registered(name);
    if (found === undefined || found !== this.shared.builtIns[name]) return found;
    // The built-in `log` goes through the environment's logger, which a program may replace.
    if ((name === "log" && !this.page.options.untrusted) || (this.allowsHooks && name.endsWith("Missing")))
      return found;
    const { registrations, builtIns } = this.shared;
    const delegate = DELEGATES[name];
    return delegate && registrations.helpers[delegate] !== builtIns[delegate] ? found : BUILT_IN;
  }

  helper(name: string): Callable {
    const found = this.#registered(name);
    return typeof found === "function" ? (found as Callable) : () => found;
  }

  partial(name: string | Callable): Includable | undefined {
    if (typeof name === "function") return this.#load(name, name);
    if (this.#changes !== this.shared.changes) this.#forget();
    return this.#partials.get(name) ?? this.#findPartial(name);
  }

  onDenied(name: string): void {
    if (warned.has(name)) return;
    warned.add(name);
    this.shared.registrations.logger.log(
      "error",
      `Access has been denied to "${String(name)}", which is not an own property. A runtime option such as allowProtoPropertiesByDefault allows it, or turns this warning off.`,
    );
  }

  #forget(): void {
    this.#changes = this.shared.changes;
    this.#variant = undefined;
    this.#partials.clear();
  }

  #registered(name: string): unknown {
    return (own(this.options?.helpers, name) ?? own(this.shared.registrations.helpers, name)) || undefined;
  }

  #findPartial(name: string): Includable | undefined {
    const partial = own(this.options?.partials, name) ?? own(this.shared.registrations.partials, name);
    if (partial === undefined) return undefined;
    const includable = this.#load(name, partial);
    this.#partials.set(name, includable);
    return includable;
  }

  #load(name: string | Callable, partial: unknown): Includable {
    const { registrations } = this.shared;
    const variants =
      typeof partial === "function" ? compiled.get(partial) : this.#compileText(`${name}`, partial);
    if (variants === undefined) {
      const helpers = { ...registrations.helpers, ...this.options?.helpers };
      const partials = { ...registrations.partials, ...this.options?.partials };
      return functionPartial(partial as Callable, { name, helpers, partials });
    }
    const { file, template } = variants.select(this);
    // A partial with limits needs a budget of its own where its page has none.
    return file.limits && !this.variant.file.limits ? { string: template } : file;
  }

  /** A partial that is a text takes the options of the page. */
  #compileText(name: string, text: unknown): Variants {
    checkText(text);
    const { texts } = this.shared;
    const options: CompileOptions = { ...this.page.options, srcName: undefined, filename: undefined };
    this.page.optionsKey ??= JSON.stringify(options);
    const known = texts.get(this.page.optionsKey) ?? new Map<string, Variants>();
    let variants = known.get(name);
    if (variants?.text !== text) {
      variants = new Variants(text, { ...options, filename: name });
      texts.set(this.page.optionsKey, known.set(name, variants));
    }
    return variants;
  }
}

export function checkText(text: unknown): asserts text is string {
  if (typeof text !== "string")
    throw new TypeError(`A template's source must be a string, not ${text === null ? "null" : typeof text}.`);
}
