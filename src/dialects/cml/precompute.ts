import * as ir from "../../ir/build.js";
import type { Expression, Statement } from "../../ir/nodes.js";
import { precomputeChoice } from "./choice.js";
import { type Inline, spanOf, textOf } from "./inline.js";
import type { Lowering } from "./lower.js";
import { precomputeAllArguments, precomputeMacro } from "./macros.js";
import * as runtime from "./runtime.js";
import { trimStart } from "./words.js";

/** Each precomputed call takes a variable or two, and a function with too many overflows the stack. */
const MAX_CALLS = 200;

/** Holds a call whose result is already computed, so reading or printing it has no effect. */
export interface Precomputed {
  value: Expression;
  /** If `started` is given and false while rendering, leading blanks are left out. */
  print(started?: Expression): Statement[];
}

/** Tells whether `parts` hold few enough calls, nested ones included, to precompute them. */
export function canPrecompute(parts: Inline[]): boolean {
  const waiting = [parts];
  let calls = 0;
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    for (const part of next) {
      if (part.kind !== "text" && ++calls > MAX_CALLS) return false;
      if ("args" in part) waiting.push(part.args);
    }
  }
  return true;
}

/**
 * Runs all the calls in an argument list first, as CML does before it splits the words. The results go into
 * temporaries instead of one string, so that the template's markup can still be told from data.
 */
export class Precomputation {
  readonly steps: Expression[] = [];
  readonly #results = new Map<Inline, Precomputed>();

  /** `markup` says that the result will be printed under escaping. */
  constructor(
    readonly lowering: Lowering,
    readonly markup: boolean,
  ) {}

  add(parts: Inline[]): this {
    for (const part of parts) if (part.kind !== "text") this.#results.set(part, this.#precompute(part));
    return this;
  }

  /** Computes a value now, and returns an expression that reads it later. */
  hold(name: string, value: Expression): Expression {
    const variable = this.lowering.temporaries.take(name);
    this.steps.push(ir.assign(variable, value));
    return ir.read(variable);
  }

  value(parts: Inline[]): Expression {
    return this.lowering.join(parts, (part) => this.#get(part).value);
  }

  text(parts: Inline[]): Expression {
    return ir.call(runtime.text, [this.value(parts)]);
  }

  /** Returns the text without leading blanks, including those that come from values. */
  trimmedText(parts: Inline[]): Expression {
    const written = trimStart(parts);
    return this.#startsWithWord(written) ? this.text(written) : ir.call(runtime.trim, [this.text(written)]);
  }

  print(parts: Inline[]): Statement[] {
    return parts.flatMap((part) =>
      part.kind === "text" ? ir.text(textOf(part), spanOf(part)) : this.#get(part).print(),
    );
  }

  /** Prints the same text as `trimmedText` returns. */
  printTrimmed(parts: Inline[]): Statement[] {
    const written = trimStart(parts);
    if (this.#startsWithWord(written)) return this.print(written);
    const flag = this.lowering.temporaries.take("started");
    const started = ir.read(flag);
    const printed = [ir.effect(ir.assign(flag, ir.literal(false)), spanOf(written[0] as Inline))];
    for (const [index, part] of written.entries()) {
      const span = spanOf(part);
      if (part.kind !== "text") {
        const { value, print } = this.#get(part);
        const filled = ir.unary("!", ir.call(runtime.empty, [value]));
        printed.push(...print(started), ir.effect(ir.assign(flag, ir.logical("||", started, filled)), span));
        continue;
      }
      const [nonBlank] = trimStart([part]);
      const blanks = nonBlank?.kind === "text" ? { ...part, to: nonBlank.from } : part;
      if (blanks.to > blanks.from) printed.push(ir.when(started, this.print([blanks]), [], span));
      if (nonBlank) return [...printed, ...this.print([nonBlank, ...written.slice(index + 1)])];
    }
    return printed;
  }

  #startsWithWord([first]: Inline[]): boolean {
    return first === undefined || this.lowering.isWord([first]);
  }

  #get(part: Inline): Precomputed {
    return this.#results.get(part) as Precomputed;
  }

  #precompute(part: Exclude<Inline, { kind: "text" }>): Precomputed {
    const { lowering } = this;
    if (this.markup && lowering.isChoice(part)) {
      const { value, print } = precomputeChoice(this, part);
      return { value: this.hold("chosen", value), print };
    }
    if (this.markup && part.kind === "macro" && part.closed) return precomputeMacro(this, part);
    if (this.markup && part.kind === "parameter" && part.number === 0)
      return precomputeAllArguments(this, part.span);

    const printable = this.markup ? lowering.printable(part) : undefined;
    const held = this.hold("word", printable ?? lowering.value([part]));
    const value = printable ? ir.call(runtime.value, [held]) : held;
    const text = ir.call(runtime.text, [value]);
    const shown = printable ? held : text;
    return {
      value,
      print(started) {
        if (started === undefined) return [ir.output(shown, part.span)];
        const trimmed = ir.call(runtime.trim, [text]);
        const asItIs = ir.logical("||", started, ir.binary("===", trimmed, text));
        return [ir.output(ir.conditional(asItIs, shown, trimmed), part.span)];
      },
    };
  }
}
