const PAIRS = /* @__PURE__ */ Array.from({ length: 60 }, (_, value) => digits(value, 2));

export function twoDigits(value: number): string {
  return PAIRS[value] ?? `${value}`;
}

/** Writes a number with at least `width` digits, after a minus sign if it is negative. */
export function digits(value: number, width: number): string {
  return value < 0 ? `-${digits(-value, width)}` : `${value}`.padStart(width, "0");
}

/** Writes an offset such as `+05:45`. Seconds are left out. */
export function offsetText(offset: number, separator: string): string {
  const minutes = Math.floor(Math.abs(offset) / 60);
  return (offset < 0 ? "-" : "+") + twoDigits(Math.floor(minutes / 60)) + separator + twoDigits(minutes % 60);
}
