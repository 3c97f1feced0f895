/**
 * Describes how wide a font's characters are. It is plain data, so it can be kept as JSON.
 * @example const pixel = { unitsPerEm: 8, widths: { i: 2, m: 8 }, defaultWidth: 6 };
 */
export interface FontMetrics {
  unitsPerEm: number;
  /** This maps each character to its advance width. */
  widths: Record<string, number>;
  /** This width applies to characters that `widths` lacks. By default they are estimated from Verdana's. */
  defaultWidth?: number;
}
