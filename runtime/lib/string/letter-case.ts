/** As in the C locale, only ASCII letters have a case. */

export function upperCase(text: string): string {
  return text.replace(/[a-z]+/g, (run) => run.toUpperCase());
}

export function lowerCase(text: string): string {
  return text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
}
