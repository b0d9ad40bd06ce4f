import { meter } from "../core/model/meter.js";

/** V8 copies a shorter slice. A longer one points into its parent, and keeps all of that alive. */
const SHORTEST_SHARED = 13;
/** Limits charge nothing for a part, so under them a long one must stay free. */
const LONGEST_UNCOUNTED = 64;

/** `text.slice(start, end)`, for a part that may outlive a much larger `text`. */
export function ownSlice(text: string, start: number, end: number): string {
  return detached(text.slice(start, end), text.length);
}

/** The same text, for a `part` that was cut from a string of `whole` bytes. */
export function detached(part: string, whole: number): string {
  if (part.length < SHORTEST_SHARED || whole < 4 * part.length + 256) return part;
  if (part.length > LONGEST_UNCOUNTED && meter.limited) return part;
  // Slicing a concatenation first flattens it, into a new string.
  return (" " + part).slice(1);
}
