import { type Diagnostic, refuseOversized } from "../../diagnostics/diagnostic.js";
import type { SourceFile } from "../../source/source-file.js";
import type { Chunk, Variable } from "../../tree.js";
import { resolve } from "./analyze/resolve.js";
import type { FunctionLiteral } from "./syntax/nodes.js";
import { Reporter, Stopped } from "./syntax/reporter.js";
import { statements } from "./syntax/statements.js";
import { Tokens } from "./syntax/tokens.js";
import { mainFunction } from "./translate/functions.js";

/** Never throws on bad input. */
export function parseGameMonkey(source: SourceFile): { chunk: Chunk | undefined; diagnostics: Diagnostic[] } {
  const refusal = refuseOversized(source);
  if (refusal) return { chunk: undefined, diagnostics: [refusal] };
  const reporter = new Reporter(source);
  const main = read(source, reporter);
  if (!main || reporter.errors.length > 0) return { chunk: undefined, diagnostics: reporter.errors };
  const environment: Variable = { name: "_ENV", attribute: undefined, start: 0, end: 0 };
  const chunk = {
    main: mainFunction(main, { environment, constants: [] }),
    environment,
    annotations: [],
    missingField: "gmMissingField",
    countsItems: true,
  };
  return { chunk, diagnostics: reporter.warnings };
}

function read(source: SourceFile, reporter: Reporter): FunctionLiteral | undefined {
  try {
    const tokens = new Tokens(source, reporter);
    const body = statements(tokens, "<end>");
    const { end, line: lastLine } = tokens.current;
    const main: FunctionLiteral = {
      kind: "Function",
      parameters: [],
      body,
      lastLine,
      start: 0,
      end,
      line: 0,
    };
    if (reporter.errors.length === 0) resolve(main, reporter);
    return main;
  } catch (thrown) {
    if (thrown instanceof Stopped) return undefined;
    throw thrown;
  }
}
