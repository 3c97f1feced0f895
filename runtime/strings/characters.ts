// A character is a code point: a pair of surrogates counts once, and is never cut in two.

const SURROGATE = /[\ud800-\udfff]/;

/** In a text without surrogates, offsets and counts of characters are the same. */
export function hasSurrogates(text: string): boolean {
  return SURROGATE.test(text);
}

/** Returns how many code units the character at `offset` takes. */
export function codePointWidth(text: string, offset: number): number {
  return (text.codePointAt(offset) as number) > 0xffff ? 2 : 1;
}

export function codePointCount(text: string): number {
  if (!hasSurrogates(text)) return text.length;
  let count = 0;
  for (let offset = 0; offset < text.length; offset += codePointWidth(text, offset)) count++;
  return count;
}

/** Returns the offset that lies `count` characters after `from`, or the text's end. */
export function codePointOffset(text: string, count: number, from = 0): number {
  let offset = from;
  for (let seen = 1; seen <= count && offset < text.length; seen++) offset += codePointWidth(text, offset);
  return offset;
}

/** Checks for a space, a line end or a tab. */
export function isBlank(code: number): boolean {
  return code <= 32 && (code === 32 || code === 10 || code === 9 || code === 13);
}

export function toLower(text: string): string {
  return text.toLowerCase();
}

export function toUpper(text: string): string {
  return text.toUpperCase();
}
