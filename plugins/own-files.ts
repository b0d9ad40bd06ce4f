import { fileURLToPath } from "node:url";

const files: Record<string, string> = {
  moonlift: "index.js",
  "moonlift/runtime": "runtime.js",
  "moonlift/runtime/v1": "runtime-v1.js",
  "moonlift/gamemonkey/v1": "gamemonkey-v1.js",
  "moonlift/load": "load.js",
};

/**
 * This package's entries, by specifier. Compiled code imports them from where its script lies, and a script
 * outside the project, such as a system library, has no node_modules above it.
 */
export const ownFiles = new Map(
  Object.entries(files).map(([specifier, name]) => [specifier, distFile(name)]),
);

export function distFile(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}
