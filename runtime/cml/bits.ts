import { leadingDigits } from "./numbers.js";
import { cmlText, type Value } from "./value.js";

/** Returns the low 32 bits exactly. Only the last 32 digits matter, as 10 ** 32 is a multiple of 2 ** 32. */
function toBits(digits: string): number {
  if (digits.length <= 15) return Number(digits) | 0;
  const size = BigInt(digits.slice(-32).replace(/\D/g, ""));
  return Number(BigInt.asIntN(32, digits.includes("-") ? -size : size));
}

/** Returns the integers that a call's arguments begin with. */
function integers(args: Value[], most?: number): number[] {
  if (args.every((argument) => typeof argument === "number")) return args;
  return leadingDigits(args.join(" "), most).map(toBits);
}

export function cmlBitAnd(...args: Value[]): number {
  return integers(args).reduce((bits, next) => bits & next, -1);
}

export function cmlBitOr(...args: Value[]): number {
  return integers(args).reduce((bits, next) => bits | next, 0);
}

export function cmlBitNot(value: Value): number {
  return ~(integers([value], 1)[0] ?? 0) & 0xffff;
}

export function cmlDecToHex(value: Value): string {
  return ((integers([value], 1)[0] ?? 0) >>> 0).toString(16);
}

export function cmlHexToDec(value: Value): number {
  const [, sign, digits = "0"] = /^[ \n\t\r]*([-+]?)(?:0x)?([\da-f]+)/i.exec(cmlText(value)) ?? [];
  const size = Number.parseInt(digits.slice(-8), 16);
  return (sign === "-" ? -size : size) | 0;
}
