/** V8 copies a shorter slice. A longer one points into its parent, and keeps all of that alive. */
const SHORTEST_SHARED = 13;

/** `text.slice(start, end)`, for a part that may outlive a much larger `text`. */
export function ownSlice(text: string, start: number, end: number): string {
  const part = text.slice(start, end);
  if (part.length < SHORTEST_SHARED || text.length < 4 * part.length + 256) return part;
  // Slicing a concatenation first flattens it, into a new string.
  return (" " + part).slice(1);
}
