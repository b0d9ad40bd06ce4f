import { WANTS_ALL } from "../../../runtime/core/model/site-format.js";
import { isMultiple } from "../../analyze/walk.js";
import type { Js, JsStatement } from "../../estree/builders.js";
import type { Call, Expression, Return, Statement } from "../../tree.js";
import { closeDownTo } from "./blocks.js";
import type { Body } from "../context/body.js";
import { knownFunction } from "../calls/calls.js";
import { SITE } from "../context/names.js";
import { Operands } from "../context/operands.js";
import { lowerAdjusted, lowerList } from "../context/value-lists.js";
import { parameterName } from "../context/variables.js";
import * as js from "../../estree/builders.js";

export function lowerReturn(body: Body, node: Return): JsStatement[] {
  const { values } = node;
  const [only] = values;
  const call = values.length === 1 && only.kind === "Call" ? only : undefined;
  if (body.closers.length > 0) {
    const operands = new Operands(body);
    const result = operands.copy(
      body.scoped(() => (call ? body.results(call, "wanted") : lowerResults(body, values))),
    );
    return [...operands.effects.flatMap(js.statements), ...closeDownTo(body, 0, node), js.returns(result)];
  }
  if (call && knownFunction(body, call) === body.scope && !body.scope.node.hasVarargs)
    return restart(body, call);
  const result = call ? body.results(call, "tail") : lowerResults(body, values);
  if (result.type !== "SequenceExpression") return [js.returns(result)];
  return [...result.expressions.slice(0, -1).flatMap(js.statements), js.returns(result.expressions.at(-1))];
}

export function implicitReturn(body: Body, statements: Statement[]): JsStatement[] {
  return alwaysReturns(statements) ? [] : [js.returns(lowerResults(body, []))];
}

function alwaysReturns(statements: Statement[]): boolean {
  const last = statements.at(-1);
  if (last?.kind !== "If") return last?.kind === "Return";
  return alwaysReturns(last.otherwise ?? []) && last.clauses.every((clause) => alwaysReturns(clause.body));
}

function lowerResults(body: Body, values: Expression[]): Js {
  const last = values.at(-1);
  if (last === undefined) {
    if (!body.isInline) return body.call("noResults", [SITE]);
    return js.conditional(body.callerFlag(WANTS_ALL), body.chunk.helper("NO_VALUES"), js.UNDEFINED);
  }
  if (values.length === 1)
    return isMultiple(last) ? body.call("results", [SITE, body.spread(last)]) : body.value(last);
  if (isMultiple(last) || !body.isInline)
    return body.call("results", [SITE, js.array(lowerList(body, values))]);
  const operands = new Operands(body);
  const all = values.map((value) => operands.now(value));
  return operands.before(js.conditional(body.callerFlag(WANTS_ALL), js.array(all), all[0]));
}

/** A function's tail call to itself sets the parameters and jumps to the top. */
function restart(body: Body, call: Call): JsStatement[] {
  const { parameters } = body.scope.node;
  const operands = new Operands(body);
  const values = lowerAdjusted(
    body,
    operands,
    call.arguments,
    parameters.length,
    (node) => body.typeOf(node).kind !== "nil",
  );
  const stores = parameters.map((variable, index) =>
    js.assign(parameterName(body.chunk, body.binding(variable)), values[index]),
  );
  body.restartLabel ??= body.label("restart");
  return [
    ...[...operands.effects, ...stores].flatMap(js.statements),
    js.jump("ContinueStatement", body.restartLabel),
  ];
}
