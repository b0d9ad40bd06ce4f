import { declaration, evaluation, helperCall, place, reference, variable } from "../../../tree-builders.js";
import type { Expression as Shared, FunctionExpression, Statement } from "../../../tree.js";
import { newCell, readCell } from "../../c-like/translate/cells.js";
import { functionOf, mainOf } from "../../c-like/translate/functions.js";
import { declareLocals, receiveParameters } from "../../c-like/translate/locals.js";
import type { Fork, FunctionLiteral, Local } from "../syntax/nodes.js";
import { Frame, type Unit } from "./frame.js";
import { store } from "./places.js";
import { block } from "./statements.js";

function bodyOf(node: FunctionLiteral, frame: Frame): Statement[] {
  const prologue = declareLocals(node.lasting ?? [], (local) => frame.declare(local, local));
  return [...prologue, ...block(node.body, frame)];
}

/** Its `this` is the first value that it is run with. */
export function mainFunction(node: FunctionLiteral, unit: Unit): FunctionExpression {
  const frame = new Frame(unit, true);
  const self = node.usesThis
    ? [declaration([frame.declare("this", node)], [{ kind: "Varargs", ...place(node) }], node)]
    : [];
  const body = bodyOf(node, frame);
  return mainOf([...unit.constants, ...self, ...body], node);
}

/** A function captures nothing, and its text is one value however often it is evaluated. */
export function functionValue(node: FunctionLiteral, outer: Frame, name = "anonymous"): Shared {
  const frame = new Frame(outer.unit, false);
  const self = node.usesThis ? [frame.declare("this", node)] : [];
  const { parameters, prologue } = receiveParameters(
    node.parameters.map(({ binding }) => binding as Local),
    (local) => frame.declare(local, local),
  );
  const body = [...prologue, ...bodyOf(node, frame)];
  const made = { ...functionOf([...self, ...parameters], body, node), isMethod: self.length > 0 };
  return outer.runsOnce ? made : constantOf(made, name, outer.unit);
}

function constantOf(made: FunctionExpression, name: string, unit: Unit): Shared {
  const constant = variable(name, made);
  unit.constants.push(declaration([constant], [made], made));
  return reference(constant, made);
}

/** The body becomes a function of the parent's id and of copies of the variables that it uses. */
export function fork(node: Fork, parent: Frame): Statement {
  const frame = new Frame(parent.unit, false, parent);
  const id = variable("parent", node);
  const received = node.other ? [store(node.other, reference(id, node), node, frame)] : [];
  const statements = [...received, ...block(node.body, frame)];
  const parameters = [id];
  const values = frame.copies.map(({ local, original, copy }) => {
    parameters.push(copy);
    const isCell = local !== "this" && local.changesInExpression;
    return isCell ? newCell(readCell(reference(original, node))) : reference(original, node);
  });
  const body = constantOf(
    functionOf(parameters, statements, { ...node, lastLine: node.line }),
    "fork",
    parent.unit,
  );
  const started = helperCall("gmFork", [body, ...values], node);
  return node.other ? store(node.other, started, node, parent) : evaluation(started);
}
