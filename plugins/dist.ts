import { fileURLToPath } from "node:url";

/** A file of the built package, in which all of this folder's code lies side by side. */
export function distFile(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}
