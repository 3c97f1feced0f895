import * as core from "../../runtime/core.js";
import type * as runtime from "../../runtime/index.js";
import type { BinaryOperator } from "./nodes.js";

/**
 * What is known of a value while compiling. `plain` is a string that needs no escaping in text or in
 * a quoted attribute, such as a formatted number: printable ASCII without `& < > " '` and `]`.
 * `numeric` is a number or a bigint.
 */
export type ValueType = "number" | "numeric" | "boolean" | "string" | "plain" | "list" | "any";

/** Says how a function uses an argument, from which the type of the data is inferred. */
export type Use =
  | "any"
  | "number"
  | "string"
  | "time"
  /** The argument is a list of printable values. */
  | "list"
  /** The argument is a list of numbers. */
  | "numbers"
  /** The argument is a list. The result has its items, is one of them, or has lists of them respectively. */
  | "items"
  | "item"
  | "grouped"
  /** The argument is text or a list. With `sliced`, the result is a part of it. */
  | "sized"
  | "sliced"
  /** The argument is a number that is compared with a literal. */
  | "bounded"
  /** The argument is an object of optional attributes. */
  | "attributes"
  /** The argument is only tested, so it may be missing. */
  | "condition"
  /** The argument is returned. With `present`, it must not be missing. */
  | "result"
  | "present"
  /**
   * The argument is an operand of `+`, `<` or `==` respectively. The other operand tells whether it is a
   * number.
   */
  | "addend"
  | "ordered"
  | "equated";

export type RuntimeName = keyof typeof runtime;
export type CoreName = keyof typeof core;

/** Describes a cheaper way to the same result for arguments of known types. */
export interface Overload {
  /** Lists one type for each argument. `string` also admits `plain`, and `any` admits every type. */
  when: ValueType[];
  /** The call becomes another function, a JavaScript operator, or with `"identity"` its first argument. */
  use: RuntimeFunction | BinaryOperator | "identity";
}

/** Describes a runtime export to the passes. */
export interface RuntimeFunction {
  name: RuntimeName;
  /** The interpreter and the constant folder call this, which is the function that compiled code imports. */
  run: (...args: unknown[]) => unknown;
  returns: ValueType;
  /**
   * A pure function gives equal results for the same arguments and changes nothing. Its result is never
   * changed.
   */
  pure: boolean;
  /** Says how each argument is used, for type inference. The last entry also covers any further arguments. */
  takes?: Use[];
  overloads?: Overload[];
  /** The function returns the argument at this index, unchanged or converted to text. */
  returnsArgument?: number;
  /**
   * The function's time does not grow with the size of its arguments, so it is not charged for their size.
   */
  cheap?: boolean;
  /** Names a function `(tape, at, constant, ...args) => at` that records the same text on a tape. */
  recorder?: RuntimeName;
  /** Names a recorder that also counts towards the output limit. A function of one argument needs none. */
  chargingRecorder?: RuntimeName;
  /** Names a faster but larger function with the same results, which is used inside loops. */
  inLoop?: RuntimeName;
  /** Names a generator with the same results that can also wait, which is used in streams. */
  inStream?: RuntimeName;
}

type Traits = Partial<Omit<RuntimeFunction, "name" | "run" | "returns">>;

/** Returns a function that describes one of these exports. It is taken to be pure unless its traits say otherwise. */
export const describerOf =
  <Name extends RuntimeName>(exports: Record<Name, unknown>) =>
  (name: Name, returns: ValueType, traits?: Traits): RuntimeFunction => ({
    name,
    run: exports[name] as RuntimeFunction["run"],
    returns,
    pure: true,
    ...traits,
  });

/**
 * Describes an export of the runtime's core.
 *
 * @example
 * const shout = runtimeFunction("uppercase", "string", { takes: ["string"] });
 */
export const runtimeFunction = describerOf(core);
