import { MONTHS, WEEKDAYS } from "../calendar.js";

// These patterns are in lower case, because `parseDate` converts the text first.
export const WORD_END = "(?![a-z])";
export const MONTH_NAME =
  "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t(?:ember)?)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)";
export const WEEKDAY_NAME =
  "(?:(?:mon|tues|wednes|thurs|fri|satur|sun)days?|mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat|sun)";

export const ROMAN_MONTHS = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"];

function indexByPrefix(names: string[], word: string): number {
  const prefix = word.charAt(0).toUpperCase() + word.slice(1, 3);
  return names.findIndex((name) => name.startsWith(prefix));
}

/** Reads a month from digits, a name or a Roman numeral. January is 1. */
export function monthNumber(word: string): number {
  return word < "a" ? Number(word) : ROMAN_MONTHS.indexOf(word) + 1 || indexByPrefix(MONTHS, word) + 1;
}

/** Monday is 0. */
export function weekdayNumber(word: string): number {
  return indexByPrefix(WEEKDAYS, word);
}
