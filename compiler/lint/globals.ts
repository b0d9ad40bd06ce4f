import { addTo } from "../lists.js";
import type { GlobalReference } from "../tree.js";
import type { Finding } from "./finding.js";
import { SimilarNames } from "./similar-names.js";
import type { Local, Uses } from "./usage.js";

/**
 * A host or another file may provide any global, so being unknown is no fault. We warn of a global that this
 * file only reads, or only sets, and that is one slip away from a name that does exist at that place.
 */
export function findMisspeltGlobals(
  usage: Uses,
  standard: ReadonlySet<string>,
  isLacking: (name: string) => boolean,
): Finding[] {
  const read = new Set(usage.globalReads.map(({ name }) => name));
  const written = new Set(usage.globalWrites.map(({ name }) => name));
  const doubtfulReads = usage.globalReads.filter(({ name }) => !standard.has(name) && !written.has(name));
  const doubtfulWrites = usage.globalWrites.filter(({ name }) => !standard.has(name) && !read.has(name));
  if (doubtfulReads.length + doubtfulWrites.length === 0) return [];

  const locals = new Map<string, Local[]>();
  for (const local of usage.locals.values()) addTo(locals, local.variable.name, local);
  const similar = new SimilarNames([...standard, ...written, ...locals.keys()]);
  const isLocalAt = (name: string, { start }: GlobalReference): boolean =>
    locals.get(name)?.some(({ scope }) => scope.start <= start && start < scope.end) ?? false;
  const isReadable = (name: string): boolean => written.has(name) || (standard.has(name) && !isLacking(name));
  const isWritable = (name: string): boolean => written.has(name) && read.has(name);
  const check = (
    references: GlobalReference[],
    fault: string,
    isGlobal: (name: string) => boolean,
  ): Finding[] =>
    references.flatMap((span) => {
      const meant = similar.near(span.name).find((name) => isGlobal(name) || isLocalAt(name, span));
      if (meant === undefined) return [];
      const message = `the global '${span.name}' is never ${fault} in this file`;
      return { code: "misspelt-global", span, message, hint: `did you mean '${meant}'?` };
    });
  return [...check(doubtfulReads, "set", isReadable), ...check(doubtfulWrites, "read", isWritable)];
}
