import { chargeArgument, chargeSteps } from "../limits/budget.js";
import { fitsInteger, leadingNumber, numeral, wikiNumberText } from "./number.js";
import { aroundTags } from "./tags.js";

const MINUS = "\u2212";
const DECIMAL = /^(-?)(\d*)(?:(\.)(\d*))?$/;
const NUMBER_IN_TEXT = /-?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/gi;
/** A decimal with up to this many digits survives conversion to a double. */
const EXACT_DIGITS = 15;
const STEPS_PER_NUMBER = 4;

const SYMBOLS = [
  ["NAN", "Not a Number"],
  ["INF", "∞"],
  ["-INF", "\u2212∞"],
] as const;

let threeDecimals: Intl.NumberFormat | undefined;

/** Computes `formatnum`. The flag `R` reverses it, and `NOSEP` leaves out the commas. */
export function wikiFormatNumber(text: string, flag = ""): string {
  if (flag === "") return aroundTags(text, withCommas);
  return aroundTags(
    text,
    flag === "R" ? unformat : flag.toUpperCase() === "NOSEP" ? withoutCommas : withCommas,
  );
}

function symbolFor(text: string): string | undefined {
  return SYMBOLS.find(([name]) => name === text)?.[1];
}

function unformat(text: string): string {
  const symbol = SYMBOLS.find(([, shown]) => shown === text);
  return symbol?.[0] ?? text.replaceAll(MINUS, "-").replaceAll(",", "");
}

function withoutCommas(text: string): string {
  return symbolFor(text) ?? text.replace(NUMBER_IN_TEXT, (number) => number.replaceAll("-", MINUS));
}

function withCommas(text: string): string {
  return (
    shortDecimal(text) ??
    symbolFor(text) ??
    (numeral(text) === undefined ? text.replace(NUMBER_IN_TEXT, anyNumber) : anyNumber(text))
  );
}

/** Formats a short plain decimal, which is the usual case and needs only commas. */
function shortDecimal(text: string): string | undefined {
  if (text.length > EXACT_DIGITS) return undefined;
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  let point = text.length;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 46 && point === text.length) point = at;
    else if (code < 48 || code > 57) return undefined;
  }
  if (point === start) return undefined;
  return start ? MINUS + group(text.slice(1), point - 1) : group(text, point);
}

/** Puts commas into the first `length` characters. */
function group(text: string, length: number): string {
  if (length <= 3) return text;
  let at = length % 3 || 3;
  let grouped = text.slice(0, at);
  for (; at < length - 3; at += 3) grouped += `,${text.slice(at, at + 3)}`;
  return `${grouped},${text.slice(at)}`;
}

/**
 * Formats any number by way of a double. A plain decimal keeps its count of digits, and others get up to
 * three decimals.
 */
function anyNumber(text: string): string {
  chargeSteps(STEPS_PER_NUMBER);
  const value = Number(text);
  const [, sign, whole, point = "", fraction = ""] = DECIMAL.exec(text) ?? [];
  if (whole === undefined || !Number.isFinite(value)) {
    threeDecimals ??= new Intl.NumberFormat("en-US", {
      roundingMode: "halfEven",
    } as Intl.NumberFormatOptions);
    return threeDecimals.format(value).replace("-", MINUS);
  }
  const [mantissa, exponent] = Math.abs(value).toExponential().split("e") as [string, string];
  const zeros = value === 0 ? 0 : whole.length - Number(exponent) - 1;
  const length = whole.length + Math.max(0, -zeros);
  const digits = ("0".repeat(Math.max(0, zeros)) + mantissa.replace(".", "")).padEnd(
    length + fraction.length,
    "0",
  );
  const decimal = digits.slice(0, length) + point + digits.slice(length, length + fraction.length);
  return (sign ? MINUS : "") + group(decimal, length);
}

/** Chooses between the two English forms. A form such as `12=a dozen` applies to that number alone. */
export function wikiPlural(amount: string, forms: string[]): string {
  const count = countText(unformat(amount));
  const general: string[] = [];
  for (const form of forms) {
    if (!/\d=/.test(chargeArgument(form))) general.push(form);
    else if (form.startsWith(`${count}=`)) return form.slice(count.length + 1);
  }
  return (count === "1" || count === "-1" ? general[0] : (general[1] ?? general[0])) ?? "";
}

function countText(text: string): string {
  if (!/^\d+$/.test(text)) return wikiNumberText(leadingNumber(text));
  const digits = text.replace(/^0+(?=\d)/, "");
  return digits.length < 20 && fitsInteger(BigInt(digits)) ? digits : `${2n ** 63n - 1n}`;
}
