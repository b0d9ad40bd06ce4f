import { keywords } from "../../compiler/languages/lua/syntax/lexer.js";
import type { Value } from "../../runtime/core/model/values.js";

export const KEYWORDS: string[] = [...keywords.keys(), "goto"];

/** Whether a key can be written after a dot. */
export function isName(key: Value): key is string {
  return typeof key === "string" && /^[A-Za-z_]\w*$/.test(key) && !KEYWORDS.includes(key);
}
