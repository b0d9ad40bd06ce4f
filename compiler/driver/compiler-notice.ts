import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Unit } from "../interface/unit.js";

export function compilerNotice(unit: Unit): Diagnostic {
  return unit.notices![0];
}
