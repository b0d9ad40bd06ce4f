/**
 * `pow`, `exp` and `log`. JavaScript's are off by one bit for up to a tenth of all arguments, `10 ** -5` among
 * them, where glibc's are nearly always the closest double. These carry about 70 bits, as a sum of two doubles.
 */

const STEPS = 256;
/** ln 2 / STEPS. The high part is short, so that its multiples are exact. */
const STEP_HIGH = 0.0027076061737716373;
const STEP_LOW = 2.9064910585985925e-13;
/** 2^(1 / STEPS). */
const ROOT_HIGH = 1.0027112750502025;
const ROOT_LOW = -3.636615928692264e-17;
/** Within e^±LIMIT, no part of a sum overflows or loses bits. */
const LIMIT = 670;

/** The high and low part of each 2^(step / STEPS), then the whole powers of two from 2^-1024. */
let table: Float64Array | undefined;
const POWER_ZERO = 2 * STEPS + 1024;
/** The low part of the latest `exponential`. A variable would box it. */
const LOW = POWER_ZERO + 1024;

function createTable(): Float64Array {
  const parts = new Float64Array(LOW + 1);
  for (let step = 0, high = 1, low = 0; step < STEPS; step++) {
    parts[2 * step] = high;
    parts[2 * step + 1] = low;
    const product = high * ROOT_HIGH;
    const rest = productError(high, ROOT_HIGH) + high * ROOT_LOW + low * ROOT_HIGH;
    high = product + rest;
    low = product - high + rest;
  }
  for (let index = 2 * STEPS, power = 2 ** -1024; index < LOW; index++, power *= 2) parts[index] = power;
  return parts;
}

/** What rounding takes from `left * right`, exactly (Dekker's product). */
function productError(left: number, right: number): number {
  const leftHigh = upperHalf(left);
  const rightHigh = upperHalf(right);
  const leftLow = left - leftHigh;
  const rightLow = right - rightHigh;
  return leftHigh * rightHigh - left * right + leftHigh * rightLow + leftLow * rightHigh + leftLow * rightLow;
}

function upperHalf(value: number): number {
  const scaled = value * 134217729;
  return scaled - (scaled - value);
}

/** e^(high + low). */
function exponential(high: number, low: number): number {
  const parts = (table ??= createTable());
  const steps = Math.round(high * (STEPS / Math.LN2)) | 0;
  const coarse = high - steps * STEP_HIGH;
  const fine = low - steps * STEP_LOW;
  const x = coarse + fine;
  const series = coarse - x + fine + x * x * (1 / 2 + x * (1 / 6 + x * (1 / 24 + x * (1 / 120 + x / 720))));
  const root = parts[2 * (steps & (STEPS - 1))];
  const rootLow = parts[2 * (steps & (STEPS - 1)) + 1];
  const sum = root + root * x;
  const rest = root - sum + root * x + (productError(root, x) + root * series + rootLow * (1 + x));
  const result = sum + rest;
  const scale = parts[POWER_ZERO + (steps >> 8)];
  parts[LOW] = (sum - result + rest) * scale;
  return result * scale;
}

/** What `estimate` lacks of the logarithm of `value`, by one step of Newton's method. */
function logarithmError(value: number, estimate: number): number {
  return (value - exponential(estimate, 0) - table![LOW]) / value;
}

export function floatExp(value: number): number {
  return Math.abs(value) < LIMIT ? exponential(value, 0) : Math.exp(value);
}

export function floatLog(value: number): number {
  const estimate = Math.log(value);
  return Math.abs(estimate) < LIMIT ? estimate + logarithmError(value, estimate) : estimate;
}

/** C's `pow`. */
export function floatPower(base: number, exponent: number): number {
  return exponent === 2 ? base * base : power(base, exponent);
}

function power(base: number, exponent: number): number {
  if ((exponent & 63) === exponent && (base | 0) === base) {
    let exact = 1;
    for (let bits = exponent, factor = base; bits > 0; bits >>= 1, factor *= factor)
      if (bits & 1) exact *= factor;
    if (base === 2 || Math.abs(exact) < 2 ** 53) return exact;
  }
  if (exponent === -1) return 1 / base;
  if (exponent === 0.5 && base > 0) return Math.sqrt(base);
  if (base < 0 && Number.isInteger(exponent)) return (exponent % 2 === 0 ? 1 : -1) * power(-base, exponent);
  const estimate = Math.log(base);
  const product = exponent * estimate;
  if (estimate !== 0 && Math.abs(estimate) < LIMIT && Math.abs(product) < LIMIT) {
    return exponential(product, productError(exponent, estimate) + exponent * logarithmError(base, estimate));
  }
  // JavaScript has NaN for these.
  return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;
}
