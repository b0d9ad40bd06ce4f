import { keywords } from "../../compiler/lua/syntax/lexer.js";
import type { Value } from "../../runtime/core/values.js";

export const KEYWORDS: string[] = [...keywords.keys(), "goto"];

/** Whether a key can be written after a dot. */
export function isName(key: Value): key is string {
  return typeof key === "string" && /^[A-Za-z_]\w*$/.test(key) && !KEYWORDS.includes(key);
}
