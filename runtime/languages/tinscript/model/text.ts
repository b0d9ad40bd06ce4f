/** Between text and numbers, as C does it. The compiler reads literals with these too. */
import { Vector } from "./vector.js";

/** An optional `-`, then leading decimal, hexadecimal or binary digits. It wraps to 32 bits. */
export function readInt(text: string): number {
  const [all, sign, hexadecimal, binary, decimal] = /^(-?)(?:0x([\da-f]*)|0b([01]*)|(\d*))/i.exec(text)!;
  const base = decimal !== undefined ? 10 : binary === undefined ? 16 : 2;
  let value = 0;
  for (const digit of hexadecimal ?? binary ?? decimal) value = (value * base + parseInt(digit, base)) | 0;
  // The original shifts before it looks at a hexadecimal or binary digit.
  if (base !== 10 && all.length < text.length) value = (value * base) | 0;
  return (sign ? -value : value) | 0;
}

const FLOAT = /[ \t-\r]*([-+]?)(?:0x([\da-f]+)|((?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)|(inf)|nan)/iy;

/** The float that begins at `start`, and where it ends. */
function scanFloat(text: string, start: number): [value: number, end: number] | undefined {
  FLOAT.lastIndex = start;
  const [all, sign, hexadecimal, decimal, infinity] = FLOAT.exec(text) ?? [];
  if (all === undefined) return undefined;
  const magnitude = infinity ? Infinity : Number(hexadecimal ? `0x${hexadecimal}` : decimal);
  return [Math.fround(sign === "-" ? -magnitude : magnitude), start + all.length];
}

export function readFloat(text: string): number {
  return scanFloat(text, 0)?.[0] ?? 0;
}

export function readBool(text: string): boolean {
  return !["", "0", "0.0", "0.0f", "false"].includes(text);
}

function scanVector(text: string, separator: string): Vector | undefined {
  const parts: number[] = [];
  for (let offset = 0; ;) {
    const scanned = scanFloat(text, offset);
    if (!scanned) return undefined;
    if (parts.push(scanned[0]) === 3) return new Vector(parts[0], parts[1], parts[2]);
    if (!text.startsWith(separator, scanned[1])) return undefined;
    offset = scanned[1] + separator.length;
  }
}

/** `"1 2 3"`, `"1, 2, 3"` or empty text. */
export function readVector(text: string): Vector | undefined {
  return text === "" ? new Vector(0, 0, 0) : (scanVector(text, "") ?? scanVector(text, ","));
}

/** Four decimals, and an exact tie goes to the even digit. */
export function floatText(value: number): string {
  if (value !== value) return "-nan";
  const magnitude = Math.abs(value);
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  if (magnitude >= 1e21) return sign + (magnitude === Infinity ? "inf" : `${BigInt(magnitude)}.0000`);
  // A single has 24 bits, so this product is exact.
  const isTieDown = (magnitude * 10000) % 2 === 0.5;
  return sign + (isTieDown ? magnitude.toFixed(5).slice(0, -1) : magnitude.toFixed(4));
}

export function vectorText({ x, y, z }: Vector): string {
  return `${floatText(x)} ${floatText(y)} ${floatText(z)}`;
}

/** Goes on from `hash`. On its own, empty text gives 0. */
export function hashOf(text: string, hash = text === "" ? 0 : 5381): number {
  for (let index = 0; index < text.length; index++) hash = (hash * 33 + text.charCodeAt(index)) | 0;
  return hash;
}
