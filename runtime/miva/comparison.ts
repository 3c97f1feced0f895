import { chargeArgument } from "../limits/budget.js";
import { mivaText, numeric } from "./values.js";

export function mivaCompareText(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

export function mivaCompareTextIgnoringCase(left: string, right: string): number {
  return mivaCompareText(left.toUpperCase(), right.toUpperCase());
}

/** Compares as numbers if both values are numeric or empty, and otherwise as text. */
function compare(left: unknown, right: unknown): number {
  const a = typeof left === "number" ? left : numeric(left);
  const b = typeof right === "number" ? right : numeric(right);
  if (a === b) return 0;
  if (a < b) return -1;
  if (a > b) return 1;
  // NaN must be unordered here too, because JavaScript's operators replace these functions for two numbers.
  if (typeof left === "number" && typeof right === "number") return Number.NaN;
  return mivaCompareText(chargeArgument(mivaText(left)), chargeArgument(mivaText(right)));
}

export const mivaEqual = (left: unknown, right: unknown) => compare(left, right) === 0;
export const mivaUnequal = (left: unknown, right: unknown) => compare(left, right) !== 0;
export const mivaLess = (left: unknown, right: unknown) => compare(left, right) < 0;
export const mivaAtMost = (left: unknown, right: unknown) => compare(left, right) <= 0;
export const mivaGreater = (left: unknown, right: unknown) => compare(left, right) > 0;
export const mivaAtLeast = (left: unknown, right: unknown) => compare(left, right) >= 0;

export const mivaMin = (left: unknown, right: unknown) => (compare(left, right) > 0 ? right : left);
export const mivaMax = (left: unknown, right: unknown) => (compare(left, right) < 0 ? right : left);
