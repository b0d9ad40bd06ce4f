import type { Part } from "../../../runtime/languages/early-lua/lib/framework/library.js";
import {
  callFunctions,
  debugFunctions,
  dofileFunctions,
  dostringFunctions,
  fallbackFunctions,
  fileFunctions,
  formatFunctions,
  garbageFunctions,
  mathFunctions,
  searchFunctions,
  stringFunctions,
  systemFunctions,
  tableFunctions,
  tagFunctions,
  timeFunctions,
  variableFunctions,
} from "../../../runtime/languages/early-lua/lib/parts.js";

/** By the names that the runtime exports them under. A namespace import would keep them in every bundle. */
export const parts: Record<string, Part> = {
  callFunctions,
  debugFunctions,
  dofileFunctions,
  dostringFunctions,
  fallbackFunctions,
  fileFunctions,
  formatFunctions,
  garbageFunctions,
  mathFunctions,
  searchFunctions,
  stringFunctions,
  systemFunctions,
  tableFunctions,
  tagFunctions,
  timeFunctions,
  variableFunctions,
};
