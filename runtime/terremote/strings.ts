/** Tells whether `$if` takes a text as true. */
export function terTrue(text: string): boolean {
  if (text.length === 5) return text !== "False" && text.toLowerCase() !== "false";
  return text !== "" && text !== "0";
}

/**
 * Compares by code point, because JavaScript's `<` would put an emoji before U+FFFD. The result's sign gives
 * the order.
 */
export function terOrder(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  let at = 0;
  while (at < shared && left.charCodeAt(at) === right.charCodeAt(at)) at++;
  return (left.codePointAt(at) ?? -1) - (right.codePointAt(at) ?? -1);
}
