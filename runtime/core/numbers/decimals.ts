/** Decimal digits by arithmetic in doubles, where that is exact. V8's own conversions are slow calls. */

/** The powers of ten that a double holds exactly. */
export const POWERS_OF_TEN: number[] = Array.from({ length: 23 }, (_, exponent) => Number("1e" + exponent));

/** `value * 10 ** decimals`, rounded. NaN if that is so near a tie that the error of the product matters. */
export function roundScaled(value: number, decimals: number): number {
  if (!(Math.abs(decimals) < POWERS_OF_TEN.length)) return NaN;
  const scaled = decimals < 0 ? value / POWERS_OF_TEN[-decimals] : value * POWERS_OF_TEN[decimals];
  const rounded = Math.floor(scaled + 0.5);
  return Math.abs(scaled - rounded) < 0.5 - scaled * Number.EPSILON ? rounded : NaN;
}

/** `scaled / 10 ** decimals`, with that many decimals. */
export function withDecimals(scaled: number, decimals: number): string {
  if (decimals === 0) return String(scaled);
  const whole = Math.floor(scaled / POWERS_OF_TEN[decimals]);
  return whole + "." + padded(scaled - whole * POWERS_OF_TEN[decimals], decimals);
}

function padded(value: number, width: number): string {
  if (width <= 8) return String((value + POWERS_OF_TEN[width]) | 0).slice(1);
  const high = Math.floor(value / 1e8);
  return padded(high, width - 8) + padded(value - high * 1e8, 8);
}
