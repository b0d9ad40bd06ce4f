import type { Site } from "../../../../core/model/sites.js";
import { chunkLabel } from "../../model/chunk-names.js";
import type { Machine } from "../../model/machine.js";
import { type Activation, activations, nameOf } from "./levels.js";

const MOST_LEVELS = 22;

function describe(machine: Machine, activation: Activation): string {
  const { info, level } = activation;
  const source = info ? chunkLabel(machine.version, info.table.name, 60) : "C";
  const line = level!.line > 0 ? ` at line ${level!.line}` : "";
  const named = nameOf(machine, activation);
  if (named?.kind === "tag-method") return `\`${named.name}' tag method${line} [${source}]`;
  if (named) return `${named.kind === "field" ? "method" : "function"} \`${named.name}'${line} [${source}]`;
  if (info === undefined) return source;
  return (info.firstLine === 0 ? `main of ${source}` : `function <${info.firstLine}:${source}>`) + line;
}

/** As the standard error handler writes it. Without the debug mode, it shows no library functions. */
export function traceback(machine: Machine, site: Site): string {
  const levels = activations(site, MOST_LEVELS).filter(({ info, callee }) => info ?? callee);
  const isNumbered = machine.isSince("4.0");
  const lines = levels
    .slice(0, MOST_LEVELS)
    .map(
      (each, index) =>
        `${isNumbered ? String(index + 1).padStart(4) + ":" : ""}  ${describe(machine, each)}\n`,
    );
  if (lines.length === 0) return "";
  return `${isNumbered ? "stack traceback" : "Active Stack"}:\n${lines.join("")}${levels.length > MOST_LEVELS ? "       ...\n" : ""}`;
}
