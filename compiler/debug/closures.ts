import * as js from "../estree/builders.js";
import { declaration, evaluation, integer, place, reference, written } from "../tree-builders.js";
import type { Expression, FunctionExpression, Statement, Variable } from "../tree.js";
import type { Captures, FunctionFacts } from "./variables/captures.js";
import { item, methodCall, partOfCode } from "./variables/nodes.js";
import { relocate } from "./variables/relocate.js";

/**
 * Gives each closure a list of its own, through which it reaches its upvalues:
 *
 *     upvalues = [null, count], services.attach(1, function () { return upvalues[1].value; }, upvalues)
 */
export function withCells(
  main: FunctionExpression,
  captures: Captures,
  services: Variable,
  hasNames: boolean,
): Statement[] {
  function closure(facts: FunctionFacts, node: FunctionExpression, cells: Expression): Expression {
    const list = (): Expression => reference(facts.cells, node);
    // A stand-in for `setfenv` asks for the function at a level of the stack.
    const isTracked = facts.makesCalls && facts.upvalues.some(({ name }) => name === "_ENV");
    if (isTracked) {
      const note = written(
        ([holder, own]) => js.assign(item(js.member(holder, "running"), facts.index), own),
        [reference(services, node), list()],
        node,
      );
      node.body.unshift(evaluation(note));
    }
    const result = methodCall(
      services,
      isTracked ? "track" : "attach",
      [integer(facts.index, node), node, list()],
      node,
    );
    return {
      kind: "Sequence",
      steps: [{ variable: facts.cells, value: partOfCode(cells) }],
      result,
      ...place(node),
    };
  }

  const cells = written((_, tools) => js.member(tools.main(), "cells"), [], main);
  const { body } = relocate({ captures, slots: new Map(), hasNames, closure }, main);
  return [declaration([captures.factsOf(main).cells], [partOfCode(cells)], main), ...body];
}

/** Only tells each closure which function it is of. Variables stay as they are. */
export function withOutlines(main: FunctionExpression, captures: Captures, services: Variable): Statement[] {
  const mark = ({ index, node }: FunctionFacts, closure: Expression): Expression =>
    methodCall(services, "attach", [integer(index, node), closure], node);
  captures.captured.clear();
  captures.changedByCalls.clear();
  return relocate({ captures, slots: new Map(), hasNames: true, closure: mark, mark }, main).body;
}
