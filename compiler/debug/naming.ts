import { SOURCE, UPVALUES, type Reflection } from "../../runtime/debug/reflection/format.js";
import { blankComments } from "./text/comments.js";

/**
 * A function must be compiled for reflection before anything asks for it, perhaps from a file that is loaded
 * much later. So these go by the text, which is quick to search. Strings count, since `load` may get them.
 */

const UPVALUE_FUNCTION = /(?:\.\s*|debug\s*\[\s*["'])(?:[gs]etupvalue|upvalueid|upvaluejoin)\b/;
const DUMP = /\b(?:string|str)["')\s]*(?:\.\s*|\[\s*["'])dump\b/;

function namedIn(text: string): Reflection {
  return (UPVALUE_FUNCTION.test(text) ? UPVALUES : 0) | (DUMP.test(text) ? SOURCE : 0);
}

/** What the library functions that a source names need of the functions that they are given. */
export function reflectionNamed(bytes: string): Reflection {
  const isLikely = bytes.includes("upvalue") || bytes.includes("dump");
  return isLikely && namedIn(bytes) ? namedIn(blankComments(bytes)) : 0;
}
