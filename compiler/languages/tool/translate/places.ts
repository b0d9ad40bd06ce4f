/** Reading and writing variables, fields and elements. */
import { fieldKey } from "../../../../runtime/languages/tool/model/classes.js";
import * as js from "../../../estree/builders.js";
import {
  assign,
  conditional,
  evaluation,
  helperCall,
  holding,
  place,
  reference,
  string,
  variable,
  written,
} from "../../../tree-builders.js";
import type { AssignmentTarget, Expression as Shared, Statement } from "../../../tree.js";
import { readCell, writeCell } from "../../c-like/translate/cells.js";
import { ANY_CLASS, type Assignment, type Name } from "../syntax/nodes.js";
import { literal, operand, value } from "./expressions.js";
import type { Frame } from "./frame.js";
import { binary, unary } from "./operators.js";

/** A write has the value that it stores. */
interface Place {
  read(): Shared;
  write(content: Shared): Shared;
}

function globalPlace(node: Name, { unit }: Frame): Place {
  return {
    read: () => unit.global(node.name, node),
    write: (content) =>
      helperCall(
        "toolSetGlobal",
        [reference(unit.environment, node), string(node.name, node), content],
        node,
      ),
  };
}

function fieldPlace(node: Name, owner: string, isStatic: boolean, frame: Frame): Place {
  const holder = (): Shared => (isStatic ? frame.unit.classNamed(owner, node) : frame.this(node));
  const slot = (code: js.Js): js.Js =>
    js.member(isStatic ? js.member(code, "statics") : code, fieldKey(node.name, owner));
  return {
    read: () => written(([code]) => slot(code), [holder()], node),
    write: (content) => written(([code, stored]) => js.assign(slot(code), stored), [holder(), content], node),
  };
}

function fieldOrGlobalPlace(node: Name, owner: string, frame: Frame): Place {
  const ownerValue = (): Shared =>
    owner === ANY_CLASS
      ? helperCall("toolClassOf", [frame.this(node)], node)
      : frame.unit.classNamed(owner, node);
  const field = (): Shared[] => [ownerValue(), string(node.name, node)];
  const either = (helper: string, extra: Shared[], alternate: Shared): Shared =>
    conditional(
      written("toolIsField", field(), node, "boolean"),
      helperCall(helper, [...field(), frame.this(node), ...extra], node),
      alternate,
      node,
    );
  const global = globalPlace(node, frame);
  return {
    read: () => either("toolReadField", [], global.read()),
    write: (content) =>
      holding("content", content, (held) => either("toolWriteField", [held()], global.write(held()))),
  };
}

/** Of any name but a constant, or a local that is in no cell. */
function placeOf(node: Name, frame: Frame): Place {
  const binding = node.binding!;
  if (binding.kind === "field") return fieldPlace(node, binding.owner, binding.isStatic, frame);
  if (binding.kind === "fieldOrGlobal") return fieldOrGlobalPlace(node, binding.owner, frame);
  if (binding.kind !== "local") return globalPlace(node, frame);
  const cell = (): Shared => reference(frame.variables.get(binding.local)!, node);
  return { read: () => readCell(cell()), write: (content) => writeCell(cell(), content, node) };
}

/** A name that the shared tree's own assignment can change. */
function plainTarget(node: Name, frame: Frame): AssignmentTarget | undefined {
  const binding = node.binding!;
  if (binding.kind === "global") return frame.unit.global(node.name, node);
  const isPlain = binding.kind === "local" && !binding.local.changesInExpression;
  return isPlain ? reference(frame.variables.get(binding.local)!, node) : undefined;
}

export function readName(node: Name, frame: Frame): Shared {
  if (node.binding!.kind === "constant") return literal({ ...node.binding!.value, ...place(node) });
  return plainTarget(node, frame) ?? placeOf(node, frame).read();
}

function newValue(node: Assignment, old: () => Shared, frame: Frame): Shared {
  if (node.operator === undefined) return value(node.value!, frame);
  const left = { code: old(), isLong: false };
  return node.value
    ? binary(node.operator, left, operand(node.value, frame), node)
    : unary(node.operator, left, node);
}

function change(node: Assignment, { read, write }: Place, frame: Frame): Shared {
  if (!node.givesOld) return write(newValue(node, read, frame));
  return holding("old", read(), (old) => {
    const steps = [{ variable: variable("unused", node), value: write(newValue(node, old, frame)) }];
    return { kind: "Sequence", steps, result: old(), ...place(node) };
  });
}

/** The container and the key of an element are evaluated once, and first. */
export function assignmentValue(node: Assignment, frame: Frame): Shared {
  const { target } = node;
  if (target.kind === "Name") return change(node, placeOf(target, frame), frame);
  return holding("container", value(target.object, frame), (container) =>
    holding("key", value(target.key, frame), (key) => {
      const read = (): Shared => helperCall("toolGetItem", [container(), key()], target);
      const write = (content: Shared): Shared =>
        helperCall("toolSetItem", [container(), key(), content], target);
      return change(node, { read, write }, frame);
    }),
  );
}

export function assignmentStatement(node: Assignment, frame: Frame): Statement {
  const { target } = node;
  const plain = target.kind === "Name" ? plainTarget(target, frame) : undefined;
  if (!plain) return evaluation(assignmentValue({ ...node, givesOld: false }, frame));
  const content = newValue(node, () => value(target, frame), frame);
  return assign(plain, content, node);
}
