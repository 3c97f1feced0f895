/** Without defaults, patterns or a rest parameter, `length` counts all that a function names. */
const PLAIN_PARAMETERS = /^[\s\w$]*(?:\([\s\w$,]*\)|=>)/;

/** A function with one of these in it may read more arguments than it names, or hides its source. */
const READS_MORE = /arguments|eval|\\u|\[native code\]/;

/** Returns the most arguments that a function can read, as far as its source tells. */
export function readableArguments(helper: (...args: never[]) => unknown): number {
  const source = Function.prototype.toString.call(helper);
  return PLAIN_PARAMETERS.test(source) && !READS_MORE.test(source) ? helper.length : Infinity;
}
