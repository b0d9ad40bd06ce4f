import type { Diagnostic } from "../../compiler/diagnostics/diagnostic.js";
import { instantiate, type Chunk } from "../../runtime/core/chunks/chunk.js";
import { NATIVE } from "../../runtime/core/model/sites.js";
import type { State } from "../../runtime/core/model/state.js";
import type { LuaFunction, Value } from "../../runtime/core/model/values.js";
import { guarded } from "../../runtime/host/border/script-functions.js";
import { compileChunk, CompileError } from "../compile-chunk.js";
import { languageOfDialect } from "./languages.js";

/** Stands for the expression, to find where a language puts it. */
const PLACEHOLDER = "\0";

function watchingInLua(expression: string, parameters: string[]): string {
  return `return function(${parameters.join()}) return ${expression}\nend`;
}

/** Gives a function that evaluates `expression` in `state`, with these globals and a value for each parameter. */
export function compileExpression(
  state: State,
  dialect: string,
  expression: string,
  parameters: string[],
): (environment: Value, values: Value[]) => Value {
  const language = languageOfDialect(dialect);
  const watching = language.watching ?? watchingInLua;
  const chosen = language.dialect?.conversion === undefined ? { lua: dialect } : { language: language.name };
  const options = { ...chosen, name: "expression", metered: !!state.limiter, interactive: true };
  let chunk: Chunk;
  try {
    chunk = compileChunk(watching(expression, parameters), options);
  } catch (caught) {
    if (!(caught instanceof CompileError)) throw caught;
    const indent = watching(PLACEHOLDER, parameters).indexOf(PLACEHOLDER);
    throw new CompileError([placedIn(expression, indent, caught.diagnostics[0])]);
  }
  return (environment, values) =>
    guarded(state, () => {
      const main = instantiate(state, chunk);
      main.env = environment;
      return (main(NATIVE) as LuaFunction)(NATIVE, ...values) as Value;
    });
}

/** The fault as it lies in what the user wrote, which has `indent` characters of a wrapper before it. */
function placedIn(expression: string, indent: number, fault: Diagnostic): Diagnostic {
  const { severity, code, file, highlight } = fault;
  const lines = expression.split(/\r\n?|\n/);
  const offset = Math.max(fault.column - 1 - (fault.line === 1 ? indent : 0), 0);
  const isPastEnd =
    fault.line > lines.length || (fault.line === lines.length && offset >= lines.at(-1)!.length);
  const line = Math.min(fault.line, lines.length);
  const excerpt = lines[line - 1];
  const start = isPastEnd ? excerpt.length : offset;
  const end = Math.min(start + (highlight ? highlight.end - highlight.start : 0), excerpt.length);
  let { message } = fault;
  if (isPastEnd) message = "the expression is incomplete";
  else if (code === "statement-after-return")
    message = `unexpected '${excerpt.slice(start, end)}' after the expression`;
  return { severity, code, message, file, line, column: start + 1, excerpt, highlight: { start, end } };
}
