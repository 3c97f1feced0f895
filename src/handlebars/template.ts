// A template is compiled for the helpers that it finds, and again if a later render has others.

import type { Callable } from "../../runtime/handlebars/scope.js";
import { Compilation } from "../compiler/compilation.js";
import { Compiler } from "../compiler/compiler.js";
import { type CompiledFile, includableFile, withForms } from "../compiler/template.js";
import { Source } from "../diagnostics/source.js";
import type { HostFunction } from "../ir/nodes.js";
import type { Part } from "../results.js";
import { readableArguments } from "./arity.js";
import type { CompileOptions } from "./types.js";

/** Stands for a built-in helper that the compiler may turn into plain code. */
export const BUILT_IN = Symbol("built-in");

/** Tells a template what the names in it mean in one render. */
export interface Helpers {
  readonly allowsHooks: boolean;
  /** The result is `BUILT_IN`, undefined, or what has been registered. */
  find(name: string): unknown;
  helper(name: string): Callable;
}

/** Holds the code for one set of helpers. */
export interface Variant {
  /** The compiler has asked about these names, and `answers` holds what it was told. */
  names: string[];
  answers: unknown[];
  allowsHooks: boolean;
  file: CompiledFile;
  template: Part;
}

/** Stands among the answers for any helper of the user's, because the code looks it up in each render. */
const ANY = Symbol("any helper");

const MAX_VARIANTS = 8;

const isCustom = (found: unknown) => found !== undefined && found !== BUILT_IN;

export class Variants {
  /** The latest comes first. */
  readonly #variants: Variant[] = [];
  /** A server may pass a new closure under such a name for each request. */
  readonly #changing = new Set<string>();
  /** Templates with equal options have equal keys, and share the partials that are given as text. */
  optionsKey: string | undefined;

  constructor(
    readonly text: string,
    readonly options: CompileOptions,
  ) {}

  select(helpers: Helpers): Variant {
    for (const variant of this.#variants) if (fits(variant, helpers)) return variant;
    for (const { names, answers } of this.#variants) {
      for (const [index, name] of names.entries()) {
        const found = helpers.find(name);
        if (isCustom(found) && isCustom(answers[index]) && found !== answers[index]) this.#changing.add(name);
      }
    }
    const variant = this.#compile(helpers);
    if (this.#variants.unshift(variant) > MAX_VARIANTS) this.#variants.pop();
    return variant;
  }

  #compile(helpers: Helpers): Variant {
    const { allowsHooks } = helpers;
    const changing = new Set(this.#changing);
    const asked = new Map<string, unknown>();
    const functions: Record<string, Callable> = Object.create(null);
    const hosts = new (class extends Map<string, HostFunction> {
      override get(name: string): HostFunction | undefined {
        const found = helpers.find(name);
        asked.set(name, isCustom(found) && changing.has(name) ? ANY : found);
        if (isCustom(found) && !super.has(name)) {
          this.set(name, { name });
          functions[name] = helpers.helper(name);
        }
        return super.get(name);
      }
    })();

    const registered = {
      changing,
      allowsHooks,
      isBuiltIn: (name: string) => helpers.find(name) === BUILT_IN,
      readableArguments: (name: string) =>
        changing.has(name) ? Infinity : readableArguments(helpers.helper(name)),
    };
    const compiler = new Compiler({ ...this.options, dialect: "handlebars", registered });
    const filename = this.options.filename ?? this.options.srcName;
    // Unlike a string, a source keeps its byte order mark, which Handlebars prints.
    const linked = new Compilation(compiler, {}, hosts).link({
      filename,
      text: new Source(this.text, filename),
    });
    const file = includableFile(linked, { functions });
    return {
      names: [...asked.keys()],
      answers: [...asked.values()],
      allowsHooks,
      file,
      template: withForms(file, file.string),
    };
  }
}

function fits({ names, answers, allowsHooks }: Variant, helpers: Helpers): boolean {
  for (let index = 0; index < names.length; index++) {
    const found = helpers.find(names[index] as string);
    if (found !== answers[index] && !(answers[index] === ANY && isCustom(found))) return false;
  }
  return allowsHooks === helpers.allowsHooks;
}
