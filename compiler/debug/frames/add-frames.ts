import { isLua } from "../../../runtime/core/model/dialects.js";
import { ENCLOSING, type Constant, type FrameOutline } from "../../../runtime/debug/reflection/format.js";
import { declaration, integer, nil, place, reference, written } from "../../tree-builders.js";
import type { Expression, FunctionExpression, Statement } from "../../tree.js";
import { Lines } from "../text/lines.js";
import type { FunctionFacts } from "../variables/captures.js";
import { methodCall, propertyOf } from "../variables/nodes.js";
import { relocate } from "../variables/relocate.js";
import { FrameContext, type ChunkFrames, type FrameRequest } from "./context.js";
import { Statements } from "./statements.js";
import * as js from "../../estree/builders.js";

/** Gives the statements of the new main function, and adds each function's outline to `outlines`. */
export type FramePass = (request: FrameRequest, outlines: Map<FunctionFacts, FrameOutline>) => Statement[];

/**
 * The debug mode. Each function becomes a body that takes a frame, in which the runtime has put the arguments:
 *
 *     services.closure(1, function (frame) {
 *       local slots, upvalues = frame.slots, frame.cells
 *       step(frame, 1)
 *       slots[1] = call(frame, 2, upvalues[1].value, slots[0])
 *
 * Every call goes through the runtime too, which so has a stack of its own.
 */
export const addFrames: FramePass = (request, outlines) => {
  const { chunk, source, dialect, captures, services, hasNames } = request;
  const contexts = new Map<FunctionFacts, FrameContext>();
  const lines = new Lines(source, isLua(dialect));
  const shared: ChunkFrames = { ...request, lines, slots: new Map(), define };

  function define(node: FunctionExpression, name: string): FunctionExpression {
    const facts = captures.factsOf(node);
    const context = new FrameContext(shared, facts);
    const { timeline, frame } = context;
    contexts.set(facts, context);
    const statements = timeline.scope(() => {
      for (const parameter of node.parameters) context.declare(parameter, true);
      timeline.begin(0);
      timeline.merge();
      if (node.varargTable) context.declare(node.varargTable.variable);
      const lastLine = facts.parent || !lines.isLua ? node.lastLine : lines.last(node);
      return new Statements(context).body(node.body, lastLine);
    });
    const { locals, points } = timeline;
    const { hasVarargs, parameters, varargTable } = node;
    const enclosing = [...(hasNames ? facts.constants : [])].map((used): Constant => [
      used.name,
      ENCLOSING,
      points.length,
      captures.constants.get(used)!,
    ]);
    const constants = [...enclosing, ...timeline.constants];
    const hasTable = varargTable && true;
    outlines.set(facts, {
      name: node.path?.join(node.path.length > 1 && !lines.isLua ? "::" : ".") ?? name,
      parameters: parameters.length,
      hasVarargs,
      hasTable,
      locals,
      constants: constants.length > 0 ? constants : undefined,
      points,
    });
    captures.functions.set(statements, facts);
    return { ...node, parameters: [frame], hasVarargs: node.varargTable !== undefined, body: statements };
  }

  function opened(facts: FunctionFacts, node: FunctionExpression): FunctionExpression {
    const parts = ["slots", "cells"].map((key) =>
      propertyOf(reference(contexts.get(facts)!.frame, node), key),
    );
    return { ...node, body: [declaration([facts.slots, facts.cells], parts, node), ...node.body] };
  }

  function closure(facts: FunctionFacts, node: FunctionExpression, cells: Expression): Expression {
    const maker = dialect.functionEnvironments
      ? reference(contexts.get(facts.parent!)!.frame, node)
      : nil(node);
    return methodCall(
      services,
      "closure",
      [integer(facts.index, node), opened(facts, node), cells, maker],
      node,
    );
  }

  const { main } = chunk;
  const body = relocate({ captures, slots: shared.slots, hasNames, closure }, define(main, ""));
  const at = place(main);
  const run: Expression = {
    kind: "Call",
    callee: written(([holder]) => js.member(holder, "runMain"), [reference(services, at)], at, "function"),
    method: undefined,
    arguments: [
      written((_, tools) => tools.main(), [], at),
      opened(captures.factsOf(main), body),
      { kind: "Varargs", ...at },
    ],
    ...at,
  };
  return [{ kind: "Return", values: [run], ...at }];
};
