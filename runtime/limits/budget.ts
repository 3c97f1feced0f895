import { fail } from "../errors/error.js";

/** Sets what one render may use. */
export interface Limits {
  /** Limits the number of operations. Reading or building text costs a step for every 16 characters. */
  steps?: number;
  /** Limits the length of the output, and of any one value built on the way. */
  output?: number;
  /** Limits how deep includes, functions and macros may nest. */
  depth?: number;
}

/** A budget is what a render has left of its limits. */
export interface Budget {
  readonly limits: Required<Limits>;
  steps: number;
  output: number;
  /** Holds the values that have been printed but not yet measured, each followed by its escaper. */
  unmeasured: unknown[];
  /** The unmeasured values add at most this much to the output. */
  estimate: number;
}

/**
 * This depth applies with or without limits, so that runaway recursion is refused before the stack overflows.
 */
export const MAX_CALL_DEPTH = 1000;

const CHARACTERS_PER_STEP = 16;

/** Bounds the memory that unmeasured values hold on to. */
const MAX_UNMEASURED = 16384;

// The active budget is module state, so that runtime functions need no parameter for it, which templates
// without limits would have to pass too. That is safe because a render is synchronous between any two waits
// of a stream.
let active: Budget | undefined;
let fragmentDepth = 0;

export function createBudget(steps: number, output: number, depth: number): Budget {
  return { limits: { steps, output, depth }, steps, output, unmeasured: [], estimate: 0 };
}

/** Runs `render` against a budget, or against none. */
export function withBudget<Result>(budget: Budget | undefined, render: () => Result): Result {
  const outer = active;
  active = budget;
  try {
    return render();
  } finally {
    active = outer;
  }
}

function exceed(limit: keyof Limits, allowed: number, unit: string): never {
  return fail(`${limit}-limit`, `the ${limit} limit of ${allowed} ${unit} is exceeded`);
}

/** Charges for work that the size of the arguments does not account for. */
export function chargeSteps(steps: number): void {
  if (active === undefined) return;
  active.steps -= steps;
  if (!(active.steps >= 0)) exceed("steps", active.limits.steps, "steps");
}

/** Charges for a text before it is built. Call it where the text may be much longer than its inputs. */
export function chargeLength(length: number): void {
  if (active === undefined || !(length > 0)) return;
  if (length > active.limits.output) exceed("output", active.limits.output, "characters");
  chargeSteps(Math.floor(length / CHARACTERS_PER_STEP));
}

/** Charges for reading an argument. */
export function chargeArgument<Value>(value: Value): Value {
  if (typeof value === "string") {
    if (value.length >= CHARACTERS_PER_STEP) chargeSteps(Math.floor(value.length / CHARACTERS_PER_STEP));
  } else if (Array.isArray(value)) {
    chargeSteps(value.length);
  } else if (typeof value === "bigint") {
    chargeArgument(value.toString(16));
  }
  return value;
}

/** Charges for copying an object. Without limits, its keys are not counted. */
export function chargeKeys(object: object): void {
  if (active !== undefined) chargeSteps(Object.keys(object).length);
}

/** Charges for a result, which may never be printed. */
export function chargeResult<Value>(value: Value): Value {
  if (typeof value === "string" && value.length >= CHARACTERS_PER_STEP) chargeLength(value.length);
  return value;
}

/** Charges for a stretch of a template: its operations, and the length of its constant text. */
export function chargeBlock(steps: number, length: number): void {
  if (active === undefined) return;
  active.steps -= steps;
  active.output -= length;
  if (active.output < active.estimate && measure(active) < 0)
    exceed("output", active.limits.output, "characters");
  if (active.steps < 0) exceed("steps", active.limits.steps, "steps");
}

/** Charges for printing `text`. */
export function chargeOutput(text: string): string {
  chargeBlock(0, text.length);
  return text;
}

/**
 * Charges for a value that a tape's player will escape to at most `estimate` characters. It is measured only if
 * the output nears its limit, so the limit is still exact and the tag that exceeds it is the one that fails.
 */
export function chargeEstimate(escaper: (value: unknown) => string, value: unknown, estimate: number): void {
  if (active === undefined) return;
  active.estimate += estimate;
  if (active.unmeasured.push(value, escaper) > MAX_UNMEASURED) measure(active);
  chargeBlock(0, 0);
}

/** Replaces the estimate by exact charges, and returns how much output is left. */
function measure(budget: Budget): number {
  const { unmeasured } = budget;
  while (unmeasured.length > 0) {
    const escaper = unmeasured.pop() as (value: unknown) => string;
    budget.output -= escaper(unmeasured.pop()).length;
  }
  budget.estimate = 0;
  return budget.output;
}

/** Charges for printing `text` in place of `original`, which was counted as it was rendered. */
export function chargeReplacement(text: string, original: string): string {
  chargeBlock(0, text.length - chargeArgument(original).length);
  return text;
}

/** Returns the depth of a file that is included from `depth`, or fails if that exceeds the limit. */
export function nextDepth(depth: number): number {
  const allowed = active?.limits.depth ?? MAX_CALL_DEPTH;
  return depth < allowed ? depth + 1 : exceed("depth", allowed, "nested includes and calls");
}

/** Calls a function or macro that a template defined, refusing runaway recursion. */
export function callFragment<Args extends unknown[], Result>(
  fragment: (...args: Args) => Result,
  ...args: Args
): Result {
  fragmentDepth = nextDepth(fragmentDepth);
  try {
    return active === undefined ? fragment(...args) : renderAsValue(active, () => fragment(...args));
  } finally {
    fragmentDepth--;
  }
}

/** What a fragment renders is a value: it costs steps now, and counts as output only once it is printed. */
function renderAsValue<Result>(budget: Budget, render: () => Result): Result {
  const output = measure(budget);
  const result = render();
  budget.output = output;
  return chargeResult(typeof result === "string" && result.length > 1000 ? flattened(result) : result);
}

/**
 * V8 keeps a text that was joined from tiny pieces at many times its size, until a pattern is matched against it.
 * The match cannot fail, but bundlers would drop it if its result were not used.
 */
function flattened<Text extends string>(text: Text): Text {
  return /^/.test(text) ? text : ("" as Text);
}
