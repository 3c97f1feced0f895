import { DATE_LETTERS, type DateLetter, type DatePart } from "../../date/format.js";
import { calendarLetter } from "./calendars.js";
import { hebrewNumeral, romanNumeral } from "./numerals.js";

const NUMBERS = "djNwzWmntLoYygGhHisUIZ";
const NAMES = "DlFMaAeOPTcr";
const TOKEN = /x[ijkmot].|x.|\\.|"[^"]*"|./gsu;

/** Splits a `#time` format. It is close to PHP's, but quotes escape text and `x` starts extra codes. */
export function splitTimeFormat(format: string): DatePart[] {
  const parts: DatePart[] = [];
  // The codes xn (digits), xr (Roman) and xh (Hebrew) each apply to one later number, in this order. xN turns
  // digits on or off for all numbers.
  const waiting = new Set<string>();
  let alwaysDigits = false;

  const number = (letter: DateLetter): DateLetter => {
    if (waiting.delete("xn") || alwaysDigits) return letter;
    const numeral = waiting.delete("xr") ? romanNumeral : waiting.delete("xh") ? hebrewNumeral : undefined;
    return numeral ? (moment) => numeral(Number(letter(moment)) || 0) : letter;
  };

  const meaning = (token: string): DatePart => {
    if (token.length === 1 && NUMBERS.includes(token)) return number(DATE_LETTERS[token] as DateLetter);
    if (token.length === 1 && NAMES.includes(token)) return DATE_LETTERS[token] as DateLetter;
    if (token === "xg") return DATE_LETTERS.F as DateLetter;
    if (token.length > 1 && token.startsWith('"')) return token.slice(1, -1);
    const letter = calendarLetter(token.slice(1));
    if (letter) return /[Fx]$/.test(token) ? letter : number(letter);
    return [...token].pop() as string;
  };

  for (const [token] of format.matchAll(TOKEN)) {
    if (token === "xN") alwaysDigits = !alwaysDigits;
    else if (token === "xn" || token === "xr" || token === "xh") waiting.add(token);
    else {
      const part = meaning(token);
      const joins = typeof part === "string" && typeof parts.at(-1) === "string";
      parts.push(joins ? `${parts.pop()}${part}` : part);
    }
  }
  return parts;
}
