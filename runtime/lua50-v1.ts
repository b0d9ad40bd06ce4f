/** What code compiled from Lua 5.0 imports, under the same promise as v1.ts. */

export * from "./v1.js";

export { lua50, lua50Library, lua50StringLibrary } from "./languages/early-lua/lua50/library.js";
export { forOperand as lua50ForOperand } from "./languages/early-lua/lua50/operands.js";
export {
  forIndex as lua50ForIndex,
  iterate as lua50Iterate,
  raiseToPower as lua50Power,
} from "./languages/early-lua/lua50/operations.js";
export { requireLibrary as lua50RequireLibrary } from "./languages/early-lua/lua50/require.js";
