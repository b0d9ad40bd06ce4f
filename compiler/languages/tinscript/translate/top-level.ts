/**
 * The statements of a file. A reload skips those that set the program going: it defines the functions, and gives
 * first values to new globals and to those that nothing in the file changes.
 */
import { helperCall, returning, string, variable, when } from "../../../tree-builders.js";
import type { Expression, Located, Statement } from "../../../tree.js";
import { functionOf } from "../../c-like/translate/functions.js";
import { callAtSite } from "../../runtime-calls.js";
import { rootOf } from "../analyze/resolve.js";
import type * as Syntax from "../syntax/nodes.js";
import { hasCalls } from "../syntax/walk.js";
import { declare } from "./assignments.js";
import { call } from "./calls.js";
import type { Frame } from "./frame.js";
import { statement } from "./statements.js";
import { dynamic, typed } from "./values.js";

function runsFile(node: Syntax.Call): boolean {
  return !node.object && !node.namespace && (node.name === "Exec" || node.name === "Include");
}

export function topLevel(frame: Frame): Statement[] {
  const { script, file } = frame;
  const statements: Statement[] = [];
  const test = (name: string, operands: Expression[], at: Located): Expression =>
    typed("bool", (values, tools) => callAtSite(tools, name, ...values), operands, at).code;
  const isFresh = (at: Located): Expression =>
    file.hoist("fresh", "isFirstRun", at, () => test("tinIsFresh", [], at));
  let firstRunOnly: Statement[] | undefined;

  /** Nothing for a statement that a reload always skips. */
  function reloadable(node: Syntax.Statement): Statement[] | undefined {
    const isFile = node.kind === "Evaluation" && node.value.kind === "Call" && runsFile(node.value);
    if (node.kind === "Definition" || isFile) return statement(frame, node);
    const root = node.kind === "Declaration" || node.kind === "Assignment" ? rootOf(node.target) : undefined;
    if (!root) return undefined;
    const isConstant = !hasCalls(node) && !script.changed.has(root.name);
    if (node.kind === "Declaration" && (isConstant || !node.initial)) return statement(frame, node);
    if (node.kind === "Declaration" && node.target.kind === "Index")
      return declare(frame, node, isFresh(node));
    return [when(test("tinIsNewGlobal", [string(root.name, root)], root), statement(frame, node), node)];
  }

  for (const node of script.top.body) {
    const own = reloadable(node);
    if (own?.length) firstRunOnly = undefined;
    else if (!own && !firstRunOnly) statements.push(when(isFresh(node), (firstRunOnly = []), node));
    for (const each of own ?? statement(frame, node)) (own ? statements : firstRunOnly!).push(each);
  }
  return statements;
}

/** A line from a console gives the value of its last expression. `Print` has shown its own. */
export function consoleLine(frame: Frame): Statement[] {
  const { body } = frame.scope;
  return body.flatMap((node): Statement[] => {
    if (node !== body.at(-1) || node.kind !== "Evaluation") return statement(frame, node);
    const { value } = node;
    if (value.kind === "Call" && value.name === "Print") return statement(frame, node);
    const answer = dynamic(value.kind === "Call" ? call(frame, value) : frame.value(value));
    return [returning(helperCall("tinAnswer", [answer], node), node)];
  });
}

/** Gives a function of `names` that evaluates the line. */
export function watch(frame: Frame, names: string[], at: Located): Statement[] {
  const parameters = names.map((name) => variable(name, at));
  for (const parameter of parameters) frame.locals.set(parameter.name, parameter);
  frame.self = frame.locals.get("self");
  const body = frame.scope.body.flatMap((node): Statement[] =>
    node.kind === "Evaluation" ? [returning(dynamic(frame.value(node.value)), node)] : statement(frame, node),
  );
  return [returning(functionOf(parameters, body, { ...at, lastLine: at.line }), at)];
}
