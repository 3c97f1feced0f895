// PHP uses C's pow, which gives the double nearest to the true power. JavaScript's `**` may differ in the
// last bit, even for `10 ** -5`, so whole powers are computed here.

export const EXACT_POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
  1e20, 1e21, 1e22,
];

/** The sum of two doubles holds twice as many digits as one. */
type DoubleDouble = [high: number, low: number];

/** Within these bounds, neither half of a `DoubleDouble` overflows or underflows. */
const SMALLEST = 1e-280;
const LARGEST = 1e280;
const MAX_EXPONENT = 1_048_576;

/** The exponent must be a whole number. */
export function powerOfTen(exponent: number): number {
  // 10^23 lies exactly between two doubles, and C's pow takes the upper one.
  if (exponent === 23) return 1.0000000000000001e23;
  return EXACT_POWERS_OF_TEN[exponent] ?? Number(`1e${Math.max(-400, Math.min(exponent, 400))}`);
}

export function power(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  if (!Number.isInteger(exponent)) return base ** exponent;
  if (base === 10) return powerOfTen(exponent);
  const rough = base ** exponent;
  const size = Math.abs(rough);
  return size > SMALLEST && size < LARGEST && Math.abs(exponent) < MAX_EXPONENT
    ? wholePower(base, exponent)
    : rough;
}

function wholePower(base: number, exponent: number): number {
  let product: DoubleDouble = [1, 0];
  let square: DoubleDouble = [base, 0];
  for (let bits = Math.abs(exponent); bits > 0; bits >>= 1) {
    if (bits & 1) product = multiply(product, square);
    square = multiply(square, square);
  }
  if (exponent >= 0) return product[0];
  // One step of Newton's method corrects the reciprocal.
  const guess = 1 / product[0];
  const [high, low] = multiply(product, [guess, 0]);
  return guess + guess * (1 - high - low);
}

/** Multiplies by Dekker's method, which splits each double into halves that multiply without rounding. */
function multiply([a, aLow]: DoubleDouble, [b, bLow]: DoubleDouble): DoubleDouble {
  const [a1, b1] = [upperHalf(a), upperHalf(b)];
  const [a2, b2] = [a - a1, b - b1];
  const rounded = a * b;
  const error = a1 * b1 - rounded + a1 * b2 + a2 * b1 + a2 * b2 + (a * bLow + aLow * b);
  const high = rounded + error;
  return [high, error - (high - rounded)];
}

function upperHalf(value: number): number {
  const scaled = value * (2 ** 27 + 1);
  return scaled - (scaled - value);
}
