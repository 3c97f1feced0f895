import { type Encoded, replacing, unlessRaw } from "./replace.js";

const SIMPLE_STRING = /(["'])[-\w .\xa0-\uffff]*\1/g;

// A value is unusual if it has a character that ends or opens something, or a comment, even one made with the
// text beside it. It is also unusual if it calls a function that loads or runs something: url, src, image,
// image-set or expression. These are matched by their last letters, because an earlier value may have printed
// the first ones.
const UNUSUAL = /[^-\w #%.,:+*/!()\xa0-\uffff]|\/\*|^ *[*/]|[*/] *$|(?:url|src|age|-set|ion|^.?.?|^set)\(/i;

/** `spaces` are further characters that count as a space outside strings. */
function isOrdinary(text: string, spaces = / /g): boolean {
  let depth = 0;
  for (const character of text) {
    if (character === "(") depth++;
    if (character === ")" && !depth--) return false;
  }
  return !depth && !UNUSUAL.test(text.replace(SIMPLE_STRING, "_").replace(spaces, " "));
}

function hexEscape(character: string): string {
  return `\\${character.charCodeAt(0).toString(16)} `;
}

/** Escapes a text into one identifier, which means nothing to a browser. */
function asIdentifier(text: string): string {
  return replacing(text, /[^-\w\xa0-\uffff]/g, hexEscape);
}

/** An ordinary value passes. Any other becomes one identifier. */
export function escapeCssValue(value: unknown): Encoded {
  return unlessRaw(value, (text) => (isOrdinary(text) ? text : asIdentifier(text)));
}

/** Escapes a whole `style` attribute. Each declaration passes or is escaped by itself. */
export function escapeCssDeclarations(value: unknown): Encoded {
  return unlessRaw(value, (list) =>
    list.replace(/[^;]+/g, (declaration) =>
      isOrdinary(declaration, /[\t\n\r]/g) ? declaration : asIdentifier(declaration),
    ),
  );
}

export function escapeCssString(value: unknown): string {
  return replacing(value, /[^-\w .,\xa0-\uffff]/g, hexEscape);
}
