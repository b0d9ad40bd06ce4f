import type { Unit } from "../interface/unit.js";
import { decodeBytes } from "../source/encoding.js";
import type { SourceFile } from "../source/source-file.js";
import type { Plan } from "./constant-texts.js";
import type { Reason } from "./need.js";

/** Something that a script brings into a bundle, beside its own code. */
export interface Content {
  /** A library's export, `compiler`, `refusal` for a `load` that cannot compile, or `text` for a constant one. */
  name: string;
  /** Then the name is the one that `require` takes. */
  isModule?: boolean;
  /** Absent for what every script brings. */
  why?: { line: number; cause: string };
}

export function listContents(plan: Plan, source: SourceFile, at?: Reason): Content[] {
  const entry = (name: string, reason: Reason | undefined): Content => {
    if (!reason) return { name };
    const cause = at ? `in the text that is loaded here, ${reason.cause}` : reason.cause;
    return { name, why: { line: source.position((at ?? reason).start).line, cause } };
  };
  return [
    ...(plan.compiler ? [entry("compiler", plan.compiler)] : []),
    ...(plan.refused ? [entry("refusal", plan.refused)] : []),
    ...[...plan.libraries].map(([name, reason]) => entry(name, reason)),
    ...plan.constants.flatMap((constant) => {
      const reason = {
        ...constant.call,
        cause: `a constant text of ${constant.text.length} bytes is loaded`,
      };
      const inner = "plan" in constant ? listContents(constant.plan, source, at ?? reason) : [];
      return [entry("text", reason), ...inner];
    }),
  ];
}

/** The modules that come with a script, given as byte strings. */
export function listModules(names: readonly string[], { requires, source }: Unit): Content[] {
  return [...new Set(names)].map((name) => {
    const named = requires.find((required) => required.name === name);
    const computed = requires.find((required) => required.name === undefined);
    const cause = named
      ? "it is required"
      : computed
        ? "a computed name may stand for it"
        : "an option asks for it";
    const line = source.position((named ?? computed)?.start ?? 0).line;
    return { name: decodeBytes(name), isModule: true, why: { line, cause } };
  });
}
