/** The power of two of the leading bit of a positive, finite value. */
export function binaryExponent(value: number): number {
  // Just under a power of two, the logarithm rounds up to it.
  const estimate = Math.round(Math.log2(value));
  return value < 2 ** estimate ? estimate - 1 : estimate;
}

/** `value * 2 ** exponent`, rounded once, also where that power is not itself a double. */
export function scaleByPowerOfTwo(value: number, exponent: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const own = binaryExponent(Math.abs(value));
  const total = own + exponent;
  const mantissa = value / 2 ** own;
  return total < -1000 ? mantissa * 2 ** (total + 1000) * 2 ** -1000 : mantissa * 2 ** total;
}
