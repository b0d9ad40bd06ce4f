/** Assignments, and the declarations of members and entries. Variables are declared where their scope begins. */
import { isScalar } from "../../../../runtime/languages/tinscript/model/types.js";
import * as js from "../../../estree/builders.js";
import type { Js } from "../../../estree/builders.js";
import {
  declaration,
  doBlock,
  evaluation,
  helperCall,
  logical,
  place,
  reference,
  string,
  variable,
  when,
  written,
} from "../../../tree-builders.js";
import type { Expression, InlineTools, Statement } from "../../../tree.js";
import { callAtSite } from "../../runtime-calls.js";
import type * as Syntax from "../syntax/nodes.js";
import { type Frame, Holds } from "./frame.js";
import { coerce, zero } from "./literals.js";
import { binary } from "./operators.js";
import { entryKey, entryPlace } from "./items.js";
import { memberPlace, objectOf } from "./members.js";
import { placeOf } from "./places.js";
import { dynamic, kept, type Place, type Value } from "./values.js";

/** `x += f()` reads `x` after the call. */
function newValue(frame: Frame, node: Syntax.Assignment, target: Place, holds: Holds | undefined): Value {
  let value = frame.value(node.value);
  if (node.operator === "") return value;
  if (holds && value.hasEffects)
    value = { ...value, code: holds.hold("value", value.code)(), formula: undefined, hasEffects: false };
  return binary(frame, node.operator, target.read(), value, node);
}

function assignTo(frame: Frame, node: Syntax.Assignment, target: Place, holds = new Holds()): Statement {
  const code = target.write(newValue(frame, node, target, holds));
  return { ...evaluation(holds.before(code)), ...place(node) };
}

export function assignment(frame: Frame, node: Syntax.Assignment): Statement {
  const holds = new Holds();
  const target = placeOf(frame, node.target, holds);
  const local = node.target.kind === "Name" && frame.locals.get(node.target.name);
  const type = local && frame.scope.variables.get(local.name)?.type;
  if (!type || !isScalar(type)) return assignTo(frame, node, target, holds);
  const code = frame.inLocal(kept(coerce(frame, newValue(frame, node, target, undefined), type)));
  return { kind: "Assignment", targets: [reference(local, node.target)], values: [code], ...place(node) };
}

/** Evaluates `value` in a statement of its own, for the statements after it. */
function named(name: string, value: Expression, statements: Statement[]): () => Expression {
  if (value.kind === "Local" || value.kind === "String") return () => ({ ...value });
  const held = variable(name, value);
  statements.push(declaration([held], [value], value));
  return () => reference(held, value);
}

function memberDeclaration(
  frame: Frame,
  node: Syntax.Declaration,
  target: Syntax.Member,
  statements: Statement[],
): Place {
  const { type, size } = node;
  const object = named("object", objectOf(frame, target.object), statements);
  const declare = ([holder, first]: Js[], tools: InlineTools): Js => {
    const slow = callAtSite(tools, "tinDeclareMember", holder, ...[target.name, type, size].map(js.literal));
    if (tools.isCompact || !first) return slow;
    const member = (): Js => js.member(holder, `$${target.name}`);
    return js.conditional(
      js.and(js.isUndefined(member()), js.member(holder, "isAlive")),
      js.assign(member(), first),
      slow,
    );
  };
  const first = isScalar(type) ? [dynamic({ type, code: zero(type, 0, node) })] : [];
  statements.push(evaluation(written(declare, [object(), ...first], node)));
  return memberPlace(frame, target, object, type);
}

/** `resets` is the condition on which an entry that exists already is given its first value again. */
export function declare(frame: Frame, node: Syntax.Declaration, resets?: Expression): Statement[] {
  const { target, initial, type } = node;
  if (target.kind === "Name") return initial ? [assignment(frame, initial)] : [];
  const statements: Statement[] = [];
  if (target.kind === "Member") {
    const member = memberDeclaration(frame, node, target, statements);
    if (initial) statements.push(assignTo(frame, initial, member));
  } else {
    const table = named("table", dynamic(frame.value(target.container)), statements);
    const key = named("key", entryKey(frame, target), statements);
    const isNew = helperCall("tinDeclareEntry", [table(), key(), string(type, node)], node);
    const body = initial ? [assignTo(frame, initial, entryPlace(frame, target, table, key, type))] : [];
    if (!resets || !initial) return [doBlock([...statements, evaluation(isNew), ...body], node)];
    const condition = logical(isNew, "or", resets, node);
    statements.push(when(condition, body, node));
  }
  return [doBlock(statements, node)];
}
