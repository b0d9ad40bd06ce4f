/**
 * The parts of the compiled format that the compiler and the runtime must agree on.
 *
 * Every call and every helper takes a site as its first argument:
 *
 *     bits 25-29  how many tail calls led here
 *     bits 3-24   the place in the source, as an index into the site tables of all chunks
 *     bit 2       TAKES_FAILURE
 *     bit 1       WANTS_ALL
 *     bit 0       MAY_SUSPEND
 */

/** What the compiler writes. Modules of format 1 run too. */
export const FORMAT = 2;

/** The caller can handle `SUSPENDED`. */
export const MAY_SUSPEND = 1;
/** The caller takes any number of results. Without it, the callee returns exactly one value. */
export const WANTS_ALL = 2;
/** The callee may return `FAILED` in place of throwing. Every caller up to a `pcall` will then return it too. */
export const TAKES_FAILURE = 4;
export const SITE_STEP = 8;
export const TAIL_STEP = 0x2000000;

/**
 * A site table is entries joined by `;`. An entry is the change in line number, if any, then its parts,
 * joined by spaces. A part is one of these letters and a name, in which `%`, `;` and the space are escaped
 * as `%XX`; or it is empty, for an operand without a name.
 */
export const NAME_KINDS = {
  l: "local",
  u: "upvalue",
  g: "global",
  f: "field",
  m: "method",
  c: "constant",
  i: "for iterator",
} as const;

export type NameKind = keyof typeof NAME_KINDS;

/**
 * Starts the entry of a function: `F<further lines> <parameters> <upvalues> <flags> <environment>`. The last
 * is which of its upvalues the chunk's `_ENV` is, from 1, or 0 for none. The entries after it are its sites.
 */
export const FUNCTION_ENTRY = "F";
/** Before the parts, with the index of a function's entry: the sites from here on are that function's. */
export const OWNER_MARK = "@";
export const HAS_VARARGS = 1;
export const IS_METHOD = 2;
