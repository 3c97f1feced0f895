import { type Encoded, replacing, unlessRaw } from "./replace.js";

const SIMPLE_STRING = /(["'])[-\w .\xa0-\uffff]*\1/g;

// A character that ends or opens something; a comment, also one made with the text beside the value; or
// a function that loads or runs something (url, src, image, image-set, expression). Those are known by their
// last letters, since an earlier value may have printed the first.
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

/** One identifier means nothing to a browser. */
function asIdentifier(text: string): string {
  return replacing(text, /[^-\w\xa0-\uffff]/g, hexEscape);
}

/** An ordinary value passes. Any other becomes one identifier. */
export function escapeCssValue(value: unknown): Encoded {
  return unlessRaw(value, (text) => (isOrdinary(text) ? text : asIdentifier(text)));
}

/** For a whole `style` attribute. Each declaration passes or not by itself. */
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
