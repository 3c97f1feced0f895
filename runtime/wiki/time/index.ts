import { contextNow } from "../../date/clock.js";
import type { DatePart } from "../../date/format.js";
import { type Moment, momentAt } from "../../date/moment.js";
import { PHP_SYNTAX, parseDate } from "../../date/parse/index.js";
import { contextZone, UTC } from "../../date/zone.js";
import { chargeSteps } from "../../limits/budget.js";
import type { Frame } from "../frame.js";
import { dateWord } from "../magic-words.js";
import { errorMarkup } from "../text.js";
import { splitTimeFormat } from "./format.js";

export const MAX_FORMAT_LENGTH = 6000;

/** The clock is read once, so that the day and the month of one render belong together. */
export function wikiNow({ state }: Frame, local?: boolean): Moment {
  state.now ??= momentAt(Math.floor(contextNow(state.context)), UTC);
  return local ? momentAt(state.now.unix, contextZone(state.context)) : state.now;
}

/** Returns the moment that a date means, or the error to print. `local` is true unless it is empty or "0". */
export function wikiMoment(frame: Frame, date: string, local = ""): Moment | string {
  const now = wikiNow(frame).unix;
  // Four digits alone must be a year here, but PHP would read them as a time of day.
  const text = date.length === 4 && /^\d+$/.test(date) ? `00:00 ${date}` : date;
  const seconds = text === "" ? now : parseDate(text, now, UTC, PHP_SYNTAX);
  if (typeof seconds !== "number") return errorMarkup("Error: Invalid time.");
  const moment = momentAt(seconds, local === "" || local === "0" ? UTC : contextZone(frame.state.context));
  if (moment.year < 0) return errorMarkup("Error: #time only supports years from 0.");
  return moment.year > 9999 ? errorMarkup("Error: #time only supports years up to 9999.") : moment;
}

export function wikiTimeError(moment: Moment | string): string | undefined {
  return typeof moment === "string" ? moment : undefined;
}

function print(parts: DatePart[], moment: Moment): string {
  return parts.map((part) => (typeof part === "string" ? part : part(moment))).join("");
}

/** Computes `#time` for a format that could not be compiled. */
export function wikiTime(frame: Frame, format: string, date: string, local?: string): string {
  const moment = wikiMoment(frame, date, local);
  if (typeof moment === "string") return moment;
  if (format.length > MAX_FORMAT_LENGTH) return errorMarkup("Error: Too many #time calls.");
  chargeSteps(format.length);
  return print(splitTimeFormat(format), moment);
}

export function wikiDateWord(frame: Frame, word: string): string | undefined {
  const found = dateWord(word);
  return found && print(found.parts, wikiNow(frame, found.local));
}
