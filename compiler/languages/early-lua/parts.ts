import * as runtime from "../../../runtime/early-lua-v1.js";
import { Part } from "../../../runtime/languages/early-lua/lib/framework/library.js";

/** The parts of the library, by their names in the runtime's entry. */
export function parts(): [name: string, part: Part][] {
  return Object.entries<unknown>(runtime).filter(
    (entry): entry is [string, Part] => entry[1] instanceof Part,
  );
}
