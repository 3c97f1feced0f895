const OPENING = /<(?:strong|span|p|div)[ \t-\r]/g;
const CLASSES = /[ \t-\r]class="([^">]*)"/g;
const ERROR = /(?:^|[ \t-\r])error(?:$|[ \t-\r])/;

/** Tells whether the text has an element of the class "error". */
export function wikiHasError(text: string): boolean {
  if (!text.includes("error")) return false;
  // The search goes tag by tag, because a single pattern would take quadratic time.
  for (let from = 0; ; ) {
    OPENING.lastIndex = from;
    if (!OPENING.test(text)) return false;
    const close = text.indexOf(">", OPENING.lastIndex);
    from = close < 0 ? text.length : close;
    for (const [, classes] of text.slice(OPENING.lastIndex - 1, from).matchAll(CLASSES)) {
      if (ERROR.test(classes as string)) return true;
    }
  }
}
