import { fail } from "../errors/error.js";
import { fixed } from "../numbers/decimal.js";
import type { RenderContext } from "../values/context.js";
import { mayLoseDigits, spendOnDigits } from "./exact.js";
import { intlObject } from "./intl.js";
import { toNumber } from "./values.js";

/** Turns a count of decimals into the whole, non-negative number that `fixed` needs. */
export function toPlaces(count: number): number {
  return count >= 0 ? Math.trunc(count) : fail("invalid-argument", `cannot print ${count} decimals`);
}

const PREFIXES = " KMGTPEZY";

export function fileSize(mebibytes: number, places = 2, tenBased = false): string {
  const base = tenBased ? 1000 : 1024;
  let size = mebibytes;
  let power = PREFIXES.indexOf("M");
  for (; size !== 0 && Math.abs(size) < 1 && power > 0; power--) size *= base;
  for (; Math.abs(size) >= base && power < PREFIXES.length - 1; power++) size /= base;
  let digits = fixed(size, places);
  // Rounding may reach the next unit: 1023.999 MiB is 1.00 GiB.
  if (Math.abs(size) > base - 1 && Math.abs(+digits) === base && power < PREFIXES.length - 1) {
    digits = fixed(size / base, places);
    power++;
  }
  return power === 0 ? `${digits} B` : `${digits} ${PREFIXES[power]}${tenBased ? "" : "i"}B`;
}

export function formatNumber(context: RenderContext | undefined, value: unknown, places?: number): string {
  return formatter(context, undefined, places).format(toFormattable(value));
}

export function formatCurrency(
  context: RenderContext | undefined,
  value: unknown,
  currency = "USD",
  places?: number,
): string {
  return formatter(context, currency, places).format(toFormattable(value));
}

/** Converts a value for `Intl`, which keeps every digit of a bigint or of a decimal's text. */
function toFormattable(value: unknown): number | bigint | `${number}` {
  const number = toNumber(value);
  if (!mayLoseDigits(value)) return number;
  const digits = String(value) as `${number}`;
  spendOnDigits(digits.length);
  // `Intl` prints a text beyond the largest double as infinity, but prints a bigint of that size in full.
  return Number.isFinite(number) || /[.e]/i.test(digits) ? digits : BigInt(digits);
}

function formatter(context: RenderContext | undefined, currency?: string, places?: number) {
  return intlObject(context, [currency, places], (locales) => {
    // Later engines allow more, but a template should print the same on all.
    if (places !== undefined && places > 20)
      fail("invalid-argument", `cannot print ${places} decimals, only 20`);
    return new Intl.NumberFormat(locales, {
      style: currency === undefined ? "decimal" : "currency",
      currency,
      minimumFractionDigits: places,
      maximumFractionDigits: places,
      signDisplay: "negative",
    });
  });
}
