/** C's escapes for control characters, by the letter after the backslash. */
export const controlEscapes: Readonly<Partial<Record<string, string>>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};
