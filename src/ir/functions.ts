import * as runtime from "../../runtime/index.js";
import type { BinaryOperator } from "./nodes.js";

/**
 * What is known of a value while compiling. `plain` is a string that needs no escaping in text or in
 * a quoted attribute, such as a formatted number: printable ASCII without `& < > " '` and `]`.
 * `numeric` is a number or a bigint.
 */
export type ValueType = "number" | "numeric" | "boolean" | "string" | "plain" | "list" | "any";

/** What a function uses an argument as. */
export type Use =
  | "any"
  | "number"
  | "string"
  | "time"
  /** A list of what can be printed. */
  | "list"
  /** Text or a list. With `sliced`, the result is a part of it. */
  | "sized"
  | "sliced"
  /** A number that is compared with a literal. */
  | "bounded"
  /** It may be missing. */
  | "condition"
  /** It is handed back. With `present`, it must not be missing. */
  | "result"
  | "present"
  /** One of two operands, where the other tells whether it is a number: of `+`, of `<`, of `==`. */
  | "term"
  | "ordered"
  | "equated";

export type RuntimeName = keyof typeof runtime;

/** A cheaper way to the same result, for arguments of known types. */
export interface Variant {
  /** One type for each argument. `string` admits `plain` too, and `any` admits all. */
  when: ValueType[];
  /** Another function, a JavaScript operator, or `"identity"` for the first argument itself. */
  use: RuntimeFunction | BinaryOperator | "identity";
}

/** A runtime export, and what passes need to know about it. */
export interface RuntimeFunction {
  name: RuntimeName;
  /** The export itself: the interpreter and the constant folder call what compiled code imports. */
  run: (...args: unknown[]) => unknown;
  returns: ValueType;
  /** The same arguments give an equal result, nothing is changed, and nobody changes the result. */
  pure: boolean;
  /** What each argument is used as, for declarations. The last entry stands for any further ones. */
  takes?: Use[];
  variants?: Variant[];
  /** The index of the argument that it hands on, at most converted to text. */
  handsOn?: number;
  /** Its time does not grow with the size of its arguments, so limits need not weigh them. */
  cheap?: boolean;
  /** A function `(tape, at, constant, ...args) => at` that records the same text on a tape. */
  recorder?: RuntimeName;
  /** A recorder that also charges the output limit. A function of one argument needs none. */
  chargingRecorder?: RuntimeName;
  /** A twin that is faster and larger, for where it runs many times. */
  inLoop?: RuntimeName;
}

type Traits = Partial<Omit<RuntimeFunction, "name" | "run" | "returns">>;

/**
 * Describes a runtime export. It is taken to be pure unless its traits say otherwise.
 *
 * @example
 * const shout = runtimeFunction("uppercase", "string", { takes: ["string"] });
 */
export function runtimeFunction(name: RuntimeName, returns: ValueType, traits?: Traits): RuntimeFunction {
  // biome-ignore lint/performance/noDynamicNamespaceImportAccess: the compiler needs all of the runtime
  return { name, run: runtime[name] as RuntimeFunction["run"], returns, pure: true, ...traits };
}
