import { type Dialect, lua51 } from "../../../core/model/dialects.js";

/**
 * Lua 5.1's representation of values, under an earlier name. `createState` brings this into every host's bundle,
 * so all else that sets these versions apart comes with their first chunk.
 */
export function earlyDialect(name: string): Dialect | undefined {
  return /^(2\.[245]|3\.[012]|[45]\.0)$/.test(name)
    ? {
        ...lua51,
        name,
        stringMethods: false,
        functionEnvironments: name === "5.0",
        checksKeysFirst: name === "5.0",
      }
    : undefined;
}
