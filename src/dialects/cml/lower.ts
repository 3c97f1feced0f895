import { compact } from "../../../runtime/cml/value.js";
import { cmlFirstWord, cmlIsWord } from "../../../runtime/cml/words.js";
import { missingFunction } from "../../diagnostics/catalogue/cml.js";
import type { Source } from "../../diagnostics/source.js";
import * as ir from "../../ir/build.js";
import type { Expression, Statement, Variable } from "../../ir/nodes.js";
import type { Settings } from "../dialect.js";
import { Temporaries } from "../shared/temporaries.js";
import { precomputeChoice } from "./choice.js";
import { FUNCTIONS } from "./functions.js";
import { type Call, constantOf, type Inline, refusePasted, spanOf, type Text, textOf } from "./inline.js";
import { MacroNames } from "./macro-names.js";
import { lowerExpansion, precomputeMacro } from "./macros.js";
import { canPrecompute, Precomputation } from "./precompute.js";
import * as runtime from "./runtime.js";
import { Variables } from "./variables.js";
import { takeWords } from "./words.js";

/** Any further words of a call are passed together as one argument. */
const MAX_WORDS = 32;

type Computed = Exclude<Inline, Text>;

/** Small integers become numbers. Larger ones stay text, so that a sum of constants stays exact. */
function constant(text: string): Expression {
  return ir.literal(text.length < 10 ? compact(text) : text);
}

/**
 * Lowers the text and calls within a line. Each value is a string, or a number that stands for its digits.
 */
export class Lowering {
  readonly variables: Variables;
  macros: MacroNames;
  temporaries = new Temporaries();
  #invocation: Variable | undefined;
  #tentative = false;
  readonly #missing = new Set<string>();

  constructor(
    readonly source: Source,
    readonly settings: Settings,
  ) {
    this.variables = new Variables(settings.strict);
    this.macros = new MacroNames(source);
  }

  print(parts: Inline[]): Statement[] {
    return parts.flatMap((part) => this.#print(part));
  }

  value(parts: Inline[]): Expression {
    return this.join(parts, (part) => this.#compute(part));
  }

  text(parts: Inline[]): Expression {
    const value = this.value(parts);
    if (value.kind === "literal") return ir.literal(`${value.value}`);
    return value.kind === "concat" ? value : ir.call(runtime.text, [value]);
  }

  join(parts: Inline[], compute: (part: Computed) => Expression): Expression {
    const text = constantOf(parts);
    if (text !== undefined) return constant(text);
    if (parts.length === 1) return compute(parts[0] as Computed);
    return ir.concat(
      parts.map((part) =>
        part.kind === "text" ? ir.literal(textOf(part)) : ir.call(runtime.text, [compute(part)]),
      ),
    );
  }

  /** Lowers each written word to an argument, for a function that ignores spacing. */
  arguments(parts: Inline[]): Expression[] {
    const { words, rest } = takeWords(parts, MAX_WORDS);
    return [...words, ...(constantOf(rest)?.trim() === "" ? [] : [rest])].map((word) => this.value(word));
  }

  /** Lowers the text of a function or a directive that reads one number from its start. */
  number(parts: Inline[]): Expression {
    const { words } = takeWords(parts, 2);
    refusePasted(this.source, words[0] ?? []);
    return this.value(words.length === 1 ? (words[0] as Inline[]) : parts);
  }

  /** Lowers the name of a variable or a macro, which is the first word. */
  name(parts: Inline[]): Expression {
    refusePasted(this.source, parts);
    const text = constantOf(parts);
    return text === undefined
      ? ir.call(runtime.firstWord, [this.text(parts)])
      : ir.literal(cmlFirstWord(text));
  }

  /** Tells whether parts without a blank between them always give exactly one word. */
  isWord(parts: Inline[]): boolean {
    return parts.every((part) => {
      if (part.kind === "text") return cmlIsWord(textOf(part).charAt(0));
      return (
        part.kind === "function" && !this.settings.hosts.has(part.name) && FUNCTIONS.get(part.name)?.givesWord
      );
    });
  }

  isChoice(part: Inline): part is Call & { kind: "function" } {
    return part.kind === "function" && /^if(?:then)?$/.test(part.name) && !this.settings.hosts.has(part.name);
  }

  /** Lowers a variable or a host call for printing, so that a raw value keeps its mark. */
  printable(part: Computed): Expression | undefined {
    if (part.kind === "variable" && !part.runsDelayed)
      return ir.call(runtime.show, [this.#cell(part)], part.span);
    const hosted = part.kind === "function" ? this.#hosted(part) : undefined;
    return hosted && ir.call(runtime.printable, [hosted]);
  }

  /** Returns the `Invocation` parameter of the macro whose body is being lowered. */
  invocation(): Expression {
    return ir.read(this.#invocation as Variable);
  }

  inMacro(lower: (call: Variable) => Expression): Expression {
    const outer = [this.#invocation, this.temporaries] as const;
    const call = ir.variable("call");
    this.#invocation = call;
    this.temporaries = new Temporaries();
    try {
      return this.variables.inBlock(false, () => lower(call));
    } finally {
      [this.#invocation, this.temporaries] = outer;
    }
  }

  /** Lowers text that may not be meant as CML, so it reports no warnings. */
  tentatively(lower: () => Expression): Expression {
    const outer = [this.#tentative, this.macros] as const;
    this.#tentative = true;
    this.macros = new MacroNames(this.source);
    try {
      return lower();
    } finally {
      [this.#tentative, this.macros] = outer;
    }
  }

  #print(part: Inline): Statement[] {
    const span = spanOf(part);
    if (part.kind === "text") return [ir.text(textOf(part), span)];
    if (part.kind === "macro" && !part.closed) return this.print(this.#asText(part));
    const { escaped } = this.settings;
    if ((this.isChoice(part) && canPrecompute(part.args)) || (part.kind === "macro" && escaped)) {
      return this.temporaries.during(() => {
        const precomputation = new Precomputation(this, escaped);
        const printed = (part.kind === "macro" ? precomputeMacro : precomputeChoice)(
          precomputation,
          part as Call,
        ).print();
        return [...precomputation.steps.map((step) => ir.effect(step, span)), ...printed];
      });
    }
    return [ir.output((escaped ? this.printable(part) : undefined) ?? this.text([part]), span)];
  }

  #compute(part: Computed): Expression {
    const { span } = part;
    switch (part.kind) {
      case "variable":
        return part.runsDelayed
          ? ir.call(runtime.resume, [this.variables.scope(), this.#cell(part)], span)
          : ir.call(runtime.get, [this.#cell(part)], span);
      case "function":
        return this.#call(part);
      case "macro":
        return part.closed ? lowerExpansion(this, part) : this.text(this.#asText(part));
      case "parameter":
        return part.number === 0
          ? ir.call(runtime.allArguments, [this.invocation()], span)
          : ir.call(runtime.argument, [this.invocation(), ir.literal(part.number)], span);
      case "captured":
        return ir.call(runtime.captured, [this.invocation(), ir.literal(part.index)], span);
    }
  }

  #asText(call: Call): Inline[] {
    this.macros.use(call);
    return [call.opening, ...call.args];
  }

  #cell({ args, span }: Call): Expression {
    return this.variables.cellToRead(
      this.source.nested(span, () => this.name(args)),
      span,
    );
  }

  #hosted({ name, args, span }: Call): Expression | undefined {
    const callee = this.settings.hosts.get(name);
    if (callee === undefined) return undefined;
    const words = ir.call(runtime.hostArguments, [this.source.nested(span, () => this.text(args))], span);
    return { ...ir.host(callee, [words], span), spread: true };
  }

  #call(call: Call): Expression {
    const { name, args, span } = call;
    const hosted = this.#hosted(call);
    if (hosted) return ir.call(runtime.value, [hosted]);
    // Nesting is checked again, because the second parse of a macro can put parsed calls inside new ones.
    return this.source.nested(span, () => {
      const builtIn = FUNCTIONS.get(name);
      if (builtIn) return builtIn.lower(this, call);
      if (!this.#tentative && !this.#missing.has(name)) {
        this.#missing.add(name);
        this.source.warn(span, missingFunction(name, [...FUNCTIONS.keys(), ...this.settings.hosts.keys()]));
      }
      const reason = `$${name} is neither built in nor among the host's functions`;
      return ir.sequence([this.value(args), ir.failure({ code: "unknown-function", reason }, span)]);
    });
  }
}
