import { createDiagnostic, type Description, type Diagnostic } from "../compiler/diagnostics/diagnostic.js";
import type { Require } from "../compiler/interface/requires.js";
import type { SourceFile } from "../compiler/source/source-file.js";
import { contains, relativePath } from "./paths.js";

/** A `require` call that could not be linked. */
export interface Problem {
  required: Require;
  code: "module-not-found" | "computed-require" | "module-left-out";
  severity: "error" | "warning";
  /** The module's name as text. */
  name?: string;
  tried?: string[];
  advice?: string;
}

function describe(
  { required, code, severity, name, tried = [], advice }: Problem,
  root: string,
): Omit<Description, "code" | "severity"> {
  if (code === "computed-require") {
    return {
      message: "this module name is computed, so the module cannot be bundled",
      hint: `name the files that it may stand for with --include or the "include" option, as in "levels/*.lua"`,
    };
  }
  const consequence = severity === "error" ? "" : ", so this call fails if it runs";
  if (code === "module-left-out")
    return { message: `module '${name}' does not compile${consequence}`, hint: advice };
  const places = tried.map((place) => (contains(root, place) ? relativePath(root, place) : place));
  return {
    message: `${required.isFile ? "file" : "module"} '${name}' not found${consequence}`,
    label: `${required.isFile ? "" : `add its folder to "path", or `}list it as "external" if the host supplies it`,
    hint: advice ?? `tried ${places.join(", ")}`,
  };
}

export function describeProblems(problems: Problem[], source: SourceFile, root: string): Diagnostic[] {
  return problems.map((problem) => {
    const { required, code, severity } = problem;
    return createDiagnostic(source, required, { code, severity, ...describe(problem, root) });
  });
}
