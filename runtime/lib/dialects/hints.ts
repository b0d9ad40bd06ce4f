import type { Dialect } from "../../core/model/dialects.js";
import type { Library } from "../../core/model/state.js";
import { lacks, versionedNames } from "./names.js";

/** What to do about a name that `dialect` lacks and another has. */
export function adviceFor(name: string, dialect: Dialect): string {
  const [first, last, instead] = versionedNames[name]!;
  const version = dialect.name > last || last < "5.4" || first > "5.4" ? first : "5.4";
  const alternative = dialect.name > last && instead !== undefined ? `, or use ${instead}` : "";
  return `'${name}' is in Lua ${version} but not in Lua ${dialect.name}: pass --lua ${version}${alternative}`;
}

/** Advice to show beside an uncaught error that a missing name may explain. The message itself stays Lua's. */
export function dialectHint(message: string, dialect: Dialect): string | undefined {
  const operand =
    /attempt to (?:call|index) (?:a nil value \((\w+) '(\w+)'\)|(\w+) '(\w+)' \(a nil value\))/.exec(message);
  const module = /module '(bit|bit32|utf8)' not found/.exec(message);
  const [kind, name] = operand?.slice(1).filter(Boolean) ?? ["global", module?.[1] ?? ""];
  // A local is usually an alias, as in `local unpack = unpack`.
  if (kind !== "field" && kind !== "method" && lacks(dialect, name)) return adviceFor(name, dialect);
  if (kind === "global") return undefined;
  const field = Object.keys(versionedNames).find((each) => each.endsWith(`.${name}`) && lacks(dialect, each));
  return field && `if this is the standard function: ${adviceFor(field, dialect)}`;
}

/** Built into a program only if it names something that its dialect lacks. */
export const hintLibrary: Library = {
  open(state) {
    state.advise = (message) => dialectHint(message, state.dialect)?.replace(/^/, "\nhint: ");
  },
};
