/** Returns the same regular expression on every call. */
export type LazyPattern = () => RegExp;

/**
 * Builds a regular expression on first use. Patterns with Unicode properties need this, because V8 spends about
 * 0.3 ms on each `\p{…}` in a literal while it parses the file, even if the literal is never reached.
 *
 * In `runtime/`, mark the call as pure and pass a plain string, so that bundlers can drop an unused pattern.
 */
export function lazyPattern(source: string, flags: string): LazyPattern {
  let pattern: RegExp | undefined;
  return () => {
    pattern ??= new RegExp(source, flags);
    return pattern;
  };
}
