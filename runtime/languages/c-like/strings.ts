/** C's functions on strings of bytes, in the C locale: only ASCII letters have a case. */

export function upperCase(text: string): string {
  return text.replace(/[a-z]+/g, (run) => run.toUpperCase());
}

export function lowerCase(text: string): string {
  return text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
}

/** -1, 0 or 1. */
export function compareBytes(left: string, right: string): number {
  return left < right ? -1 : Number(left !== right);
}
