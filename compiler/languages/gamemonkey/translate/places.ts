/** Reading and writing variables, fields and elements. */
import { asIndex } from "../../../analyze/globals.js";
import {
  assign,
  boolean,
  declaration,
  evaluation,
  field,
  globalReference,
  helperCall,
  nil,
  variable,
  written,
} from "../../../tree-builders.js";
import type {
  AssignmentTarget,
  Expression as Shared,
  GlobalReference,
  Index,
  Located,
  Statement,
} from "../../../tree.js";
import { newCell, readCell, writeCell } from "../../c-like/translate/cells.js";
import { operandsOf } from "../analyze/operands.js";
import { typeOf } from "../analyze/types.js";
import type { Assignment, Expression, Local, Name, Step, Target } from "../syntax/nodes.js";
import { bareFloat, boxFloat, operate } from "./arithmetic.js";
import { index, value } from "./expressions.js";
import type { Frame } from "./frame.js";
import { joined, likelyFloatOf, spareOf, splitFloat, splitValue } from "./likely-floats.js";
import { isArithmetic } from "./terms.js";

function localOf(target: Target): Local | undefined {
  return target.kind === "Name" && typeof target.binding === "object" ? target.binding : undefined;
}

/** Any place but a local. */
function placeOf(target: Target, frame: Frame): AssignmentTarget {
  if (target.kind === "Field") return field(value(target.object, frame), target.name, target);
  if (target.kind === "Index") return index(value(target.object, frame), target, frame);
  if (target.binding === "member") return field(frame.stored("this", target), target.name, target);
  return globalReference(target.name, frame.unit.environment, target);
}

export function readName(name: Name, frame: Frame): Shared {
  const local = localOf(name);
  if (!local) return placeOf(name, frame);
  const stored = frame.stored(local, name);
  if (local.changesInExpression) return readCell(stored);
  if (local.isLikelyFloat) {
    return written(
      ([double, spare], tools) => joined(double, spare, tools),
      [stored, spareOf(local, name, frame)],
      name,
    );
  }
  return local.type === "float" ? boxFloat(stored) : stored;
}

/** Stores `content`, which is bare for a local of type `float`. The first store to a local declares it. */
export function store(target: Target, content: Shared, at: Located, frame: Frame): Statement {
  const local = localOf(target);
  if (local && !frame.has(local)) {
    return declaration(
      [frame.declare(local, target)],
      [local.changesInExpression ? newCell(content) : content],
      at,
    );
  }
  if (local?.changesInExpression) return evaluation(writeCell(frame.stored(local, target), content, at));
  const destination = local ? frame.stored(local, target) : placeOf(target, frame);
  return assign(destination, content, at);
}

function storeLikelyFloat(target: Target, source: Expression, at: Located, frame: Frame): Statement[] {
  const local = localOf(target)!;
  const opening: Statement[] = [];
  if (!frame.has(local)) {
    frame.spares.set(local, variable(`${local.name}Spare`, target));
    opening.push(declaration([frame.spares.get(local)!], [newCell(nil(at))], at));
  }
  const spare = spareOf(local, at, frame);
  const isFloat = typeOf(source) === "float";
  const isStep = source === at;
  const content =
    isStep || isArithmetic(source)
      ? operate((source as Step).operator, operandsOf(source), local, source, frame)
      : written(
          ([code, cell], tools) => (isFloat ? splitFloat : splitValue)(code, cell, tools),
          [(isFloat ? bareFloat : value)(source, frame), spare],
          at,
        );
  return [...opening, store(target, content, at, frame)];
}

export function assignment(node: Assignment, frame: Frame): Statement | Statement[] {
  const { target } = node;
  if (likelyFloatOf(target)) return storeLikelyFloat(target, node.value, node, frame);
  const isBare = localOf(target)?.type === "float";
  const name = target.kind === "Index" ? undefined : target.name;
  return store(target, isBare ? bareFloat(node.value, frame) : value(node.value, frame, name), node, frame);
}

/** `++target;` */
export function stepStatement(node: Step, frame: Frame): Statement | Statement[] {
  const { target } = node;
  if (likelyFloatOf(target)) return storeLikelyFloat(target, node, node, frame);
  const object = target.kind === "Field" ? target.object : undefined;
  if (target.kind !== "Name" && object?.kind !== "Name" && object?.kind !== "This")
    return evaluation(step(node, frame));
  const form = localOf(target)?.type === "float" ? "bare" : "value";
  return store(target, operate(node.operator, [node.source], form, node, frame), node, frame);
}

/** `++target` for its value. Unlike `+=`, it evaluates the parts of its target once. */
export function step(node: Step, frame: Frame): Shared {
  const local = localOf(node.target);
  if (local) {
    return writeCell(
      frame.stored(local, node.target),
      operate(node.operator, [node.source], "value", node, frame),
      node,
    );
  }
  const target = placeOf(node.target, frame);
  const isUp = boolean(node.operator === "++", node);
  const { object, key } = asIndex(target as Index | GlobalReference);
  return helperCall(node.target.kind === "Index" ? "gmStepIndex" : "gmStepField", [object, key, isUp], node);
}
