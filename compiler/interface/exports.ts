import { type Binding, type Bindings, original } from "./bindings.js";

export interface NamedExport {
  name: string;
  binding: Binding;
}

/** A table with more fields than this is data, and a variable for each would only slow every tool down. */
export const mostNamedExports = 5000;

export function isName(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text);
}

/** `default` is the result itself, and an export `then` would make `await import()` call it. */
const unexportable = new Set(["default", "then"]);

export function isExportable(name: string): boolean {
  return isName(name) && !unexportable.has(name);
}

/** The fields that the source gives the chunk's result by the time it returns. */
export function findExports(bindings: Bindings): NamedExport[] {
  const exports = [...original(bindings.result).members]
    .filter(([name]) => isExportable(name))
    .filter(([, binding]) => binding.definitions.some(({ isEager }) => isEager))
    .map(([name, binding]) => ({ name, binding }));
  return exports.length > mostNamedExports ? [] : exports;
}
