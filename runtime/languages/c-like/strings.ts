/** C's `strcmp`: -1, 0 or 1. */
export function compareBytes(left: string, right: string): number {
  return left < right ? -1 : Number(left !== right);
}
