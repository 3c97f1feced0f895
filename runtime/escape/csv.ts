import { replacing } from "./replace.js";
import { Tracker } from "./tracker.js";

const FORMULA_START = /^[-=+@\t\r]/;

/**
 * Matches a dash that stands for no value, or a number as locales write it, also as money or a percentage.
 */
const HARMLESS =
  /^(?:-|[-+]?(?:[A-Z]{0,3}[\p{Sc}\u00a0]\u00a0?)?\.?\d[\d.,’\u00a0\u202f]*(?:[eE][-+]?\d+)?(?: ?[%\p{Sc}]|(?<=\u00a0)[A-Za-z]{1,3})?)$/u;

const BYTE_ORDER_MARK = "\ufeff";
const BREAKS_FIELD = /["\r\n]/;
const BLANK = /^[ \t]*$/;
const ONE_QUOTED_FIELD = /^"[^"]*(?:""[^"]*)*"$/;

const doubleQuotes = (text: string) => replacing(text, /"/g, () => '""');

/** A field's parts are `indent`, `"quoted"` and `bare`, in that order. Each may be absent. */
class CsvTracker extends Tracker {
  /** The separator is undefined until a file has shown one. */
  separator: string | undefined;
  isQuoted = false;

  /** Holds the template's blanks before an opening quote. */
  #indent = "";
  /** Holds the text between the template's quotes, with the quotes in it doubled. */
  #quoted: string | undefined;
  #bare = "";
  /** Is true while `bare` holds no more than the template's blanks, so that a quote would open the field. */
  #isBlank = true;
  /** Is true if the field's data holds a quote, a line end or the separator. */
  #needsQuotes = false;
  /** Is true if the field starts with data, and that data starts as a formula does. */
  #hasSign = false;
  /**
   * Is true if a spreadsheet would run the field: it starts as a formula does, and has data other than
   * numbers.
   */
  #isFormula = false;
  /** Is true while the line holds only blanks, and data that is alone on its line. */
  #isAlone = true;

  get held(): number {
    return this.#indent.length + (this.#quoted?.length ?? 0) + this.#bare.length;
  }

  text(text: string): string {
    const separator = this.separator ?? ",";
    // A byte order mark stands before the first field, and must stay outside its quotes.
    let ready = this.#isAlone && this.held === 0 && text[0] === BYTE_ORDER_MARK ? BYTE_ORDER_MARK : "";
    let from = ready.length;
    for (let at = from; at < text.length; at++) {
      const character = text[at];
      const endsLine = character === "\n" || character === "\r";
      if (character !== '"' && (this.isQuoted || !(endsLine || character === separator))) continue;
      this.#addText(text.slice(from, at));
      from = at + 1;
      if (character === '"') this.#addQuote();
      else ready += this.#endField(endsLine) + character;
    }
    this.#addText(text.slice(from));
    return ready;
  }

  data(text: string, isAlone: boolean): string {
    if (text === "") return "";
    if (text === BYTE_ORDER_MARK) return this.text(text);
    if (!this.#quoted && !this.#bare) this.#hasSign = FORMULA_START.test(text);
    this.#isFormula ||= this.#hasSign && !HARMLESS.test(text);
    this.#needsQuotes ||= BREAKS_FIELD.test(text) || text.includes(this.separator ?? ",");
    this.#isAlone &&= isAlone;
    this.#isBlank = false;
    if (this.isQuoted) this.#quoted += doubleQuotes(text);
    else this.#bare += text;
    return "";
  }

  rendered(text: string): string {
    const isInField = this.isQuoted || !this.#isBlank;
    if (isInField && ONE_QUOTED_FIELD.test(text))
      return this.data(text.slice(1, -1).replaceAll('""', '"'), false);
    return this.isQuoted ? this.data(text, false) : this.text(text);
  }

  end(): string {
    return this.#endField(true);
  }

  #addText(text: string): void {
    if (text === "") return;
    if (this.isQuoted) {
      this.#quoted += text;
      return;
    }
    this.#bare += text;
    if ((this.#isBlank || this.#isAlone) && !BLANK.test(text)) this.#isBlank = this.#isAlone = false;
  }

  #addQuote(): void {
    if (this.isQuoted) {
      this.isQuoted = false;
    } else if (this.#isBlank) {
      [this.#indent, this.#quoted, this.#bare] = [this.#bare, "", ""];
      this.isQuoted = true;
    } else if (this.#quoted !== undefined && this.#bare === "") {
      // What seemed to be the closing quote was the first of a pair.
      this.#quoted += '""';
      this.isQuoted = true;
    } else {
      this.#bare += '"';
    }
    this.#isBlank = this.#isAlone = false;
  }

  #endField(endsLine: boolean): string {
    const field = this.#isAlone && endsLine ? this.#bare : this.#field();
    this.#indent = this.#bare = "";
    this.#quoted = undefined;
    this.#isBlank = true;
    this.#needsQuotes = this.#hasSign = this.#isFormula = false;
    this.#isAlone = endsLine;
    return field;
  }

  #field(): string {
    const quoted = this.#quoted;
    const bare = this.#bare;
    const guard = this.#isFormula ? "'" : "";
    if (bare !== "" && this.#needsQuotes)
      return `${this.#indent}"${guard}${quoted ?? ""}${doubleQuotes(bare)}"`;
    if (quoted === undefined) return guard + bare;
    return `${this.#indent}"${guard}${quoted}${this.isQuoted ? "" : '"'}${bare}`;
  }
}

/** Returns the includer's tracker, or a new one for CSV. The first file that shows a separator decides it. */
export function csvTracker(includer?: Tracker, separator?: string): Tracker {
  const tracker = (includer as CsvTracker | undefined) ?? new CsvTracker();
  if (!tracker.isQuoted) tracker.separator ??= separator;
  return tracker;
}
