import { builtinEntry } from "../compiler/builtin-modules.js";
import { everyFrontEnd } from "../compiler/driver/languages.js";
import { distFile } from "./dist.js";

const specifiers = [
  "moonlift/runtime",
  "moonlift/load",
  "moonlift/typed/v1",
  "moonlift/precompiled/v1",
  "moonlift/debug/v1",
  "moonlift/debugger",
  builtinEntry,
  ...everyFrontEnd.flatMap(({ runtime, hostEntry }) => (hostEntry ? [runtime, hostEntry] : runtime)),
];

/** `moonlift/runtime/v1` is `runtime-v1.js`. */
function fileOf(specifier: string): string {
  return distFile(`${specifier.split("/").slice(1).join("-")}.js`);
}

/**
 * This package's entries, by specifier. Compiled code imports them from where its script lies, and a script
 * outside the project, such as a system library, has no node_modules above it.
 */
export const ownFiles = new Map([
  ["moonlift", distFile("index.js")],
  ...specifiers.map((specifier) => [specifier, fileOf(specifier)] as const),
]);
