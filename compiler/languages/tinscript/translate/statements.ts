import { qualifiedName } from "../../../../runtime/languages/tinscript/model/types.js";
import {
  boolean,
  declaration,
  doBlock,
  evaluation,
  helperCall,
  nil,
  place,
  reference,
  returning,
  string,
  variable,
} from "../../../tree-builders.js";
import type { Expression, Located, Statement } from "../../../tree.js";
import { choice } from "../../c-like/translate/choices.js";
import { callHelper } from "../../runtime-calls.js";
import { resultType, returned } from "../analyze/types.js";
import type * as Syntax from "../syntax/nodes.js";
import { assignment, declare } from "./assignments.js";
import { call, reentrant } from "./calls.js";
import type { Frame } from "./frame.js";
import { coerce, zero } from "./literals.js";
import { objectOf } from "./members.js";
import { method } from "./terms.js";
import { dynamic, kept, nested, single, type Value } from "./values.js";

export function block(frame: Frame, nodes: Syntax.Statement[]): Statement[] {
  return nodes.flatMap((node) => statement(frame, node));
}

function condition(frame: Frame, node: Syntax.Expression): Expression {
  return coerce(frame, frame.value(node), "bool").code;
}

export function statement(frame: Frame, node: Syntax.Statement): Statement[] {
  switch (node.kind) {
    case "Declaration":
      return declare(frame, node);
    case "Assignment":
      return [assignment(frame, node)];
    case "Evaluation":
      return [
        evaluation((node.value.kind === "Call" ? call(frame, node.value) : frame.value(node.value)).code),
      ];
    case "Destroy":
      return [evaluation(reentrant(frame, "tinDestroy", [objectOf(frame, node.value)], node))];
    case "Block":
      return block(frame, node.body);
    case "If":
      return [
        choice(
          node,
          (test) => condition(frame, test),
          (body) => block(frame, body),
        ),
      ];
    case "Loop":
      return loop(frame, node);
    case "Break":
      return [{ kind: "Break", ...place(node) }];
    case "Continue":
      return [frame.loops.continue(node)];
    case "Return":
      return leave(frame, node.value, node);
    case "Definition":
      return reach(frame, node);
  }
}

function loop(frame: Frame, node: Syntax.Loop): Statement[] {
  const initial = node.initial ? statement(frame, node.initial) : [];
  const parts = {
    testsFirst: true,
    condition: () => condition(frame, node.condition),
    body: () => block(frame, node.body),
    step: () => (node.step ? statement(frame, node.step) : []),
  };
  return [...initial, frame.loops.loop(parts, node)];
}

/** A method's callers never know its type. */
function givesDynamic({ script }: Frame, { signature }: Syntax.Definition): boolean {
  return (
    script.loose.has(qualifiedName(signature)) || (signature.namespace !== "" && signature.result === "float")
  );
}

/** A function's own hashtables are emptied when it is entered and when it is left. */
export function emptyTables(frame: Frame, at: Located): Statement[] {
  return [...frame.scope.variables]
    .filter(([, { type, isParameter }]) => type === "hashtable" && !isParameter)
    .map(([name]) =>
      evaluation(nested(([table]) => method(table, "clear"), [reference(frame.locals.get(name)!, at)], at)),
    );
}

function result(frame: Frame, node: Syntax.Expression | undefined, at: Located): Expression {
  const definition = frame.scope.definition!;
  const type = resultType(definition.signature);
  if (!node && definition.signature.result === "void") return nil(at);
  let value: Value = node ? single(frame.value(returned(node, type))) : { type, code: zero(type, 0, at) };
  if (!givesDynamic(frame, definition)) return kept(coerce(frame, value, type)).code;
  if (value.type === "dynamic" && value.isBorrowed) {
    value = {
      ...value,
      code: nested(([given], tools) => callHelper(tools, "tinSingle", given), [value.code], at),
    };
  }
  return dynamic(kept(value));
}

export function leave(frame: Frame, node: Syntax.Expression | undefined, at: Located): Statement[] {
  const [value, emptying] = [result(frame, node, at), emptyTables(frame, at)];
  if (emptying.length === 0) return [returning(value, at)];
  const held = variable("result", at);
  const body: Statement[] = [
    declaration([held], [value], at),
    ...emptying,
    returning(reference(held, at), at),
  ];
  return [doBlock(body, at)];
}

/** Gives a routine the body that is written at `node`. */
export function define(frame: Frame, node: Syntax.Definition): Expression {
  const { file } = frame;
  const operands = [
    file.hoist(`routine ${qualifiedName(node.signature)}`, "", node),
    reference(file.bodies.get(node)!, node),
  ];
  if (givesDynamic(frame, node)) operands.push(boolean(true, node));
  return helperCall("tinDefine", operands, node);
}

/** Functions exist before the file runs. Reaching one links its parent, and chooses among several bodies. */
function reach(frame: Frame, node: Syntax.Definition): Statement[] {
  if (!node.body) return [];
  const { signature, parent } = node;
  const isRepeated = frame.script.definitions.get(qualifiedName(signature))!.length > 1;
  const link =
    parent &&
    evaluation(helperCall("tinDerive", [string(signature.namespace, node), string(parent, node)], node));
  return [...(isRepeated ? [evaluation(define(frame, node))] : []), ...(link ? [link] : [])];
}
