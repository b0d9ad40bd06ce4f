/** A file's main function only defines things. It returns the file's functions, which a module exports. */
import type { Chunk, Expression, Located, Statement } from "../../../tree.js";
import {
  declaration,
  evaluation,
  helperCall,
  integer,
  nil,
  place,
  string,
} from "../../c-like/translate/builders.js";
import { mainOf } from "../../c-like/translate/functions.js";
import type { FileScope } from "../analyze/file-scope.js";
import type {
  ClassDefinition,
  ConstantDefinition,
  FunctionDefinition,
  Identifier,
  Program,
} from "../syntax/nodes.js";
import { literal, value } from "./expressions.js";
import { Frame, Unit } from "./frame.js";
import { functionValue } from "./functions.js";
import { block } from "./statements.js";

export function translate(program: Program, file: FileScope, isInteractive: boolean): Chunk {
  const unit = new Unit();
  const { main } = program;
  const body = [
    ...[...file.assigned.values()].map((name) => claim(name, false)),
    ...program.definitions.flatMap((node) => {
      if (node.kind === "Constant") return defineConstant(node, unit);
      return node.kind === "Class" ? declareClass(node, unit) : defineFunction(node, unit);
    }),
    ...(isInteractive ? promptStatements(main, unit) : [returnFunctions(file, unit, endOf(main))]),
  ];
  const classes = [...unit.classes].map(([name, held]) => {
    const at = { start: held.start, end: held.end, line: 1 };
    return declaration([held], [helperCall("toolClass", [string(name, at)], at)], at);
  });
  return { main: mainOf([...classes, ...body], main), environment: unit.environment, annotations: [] };
}

function endOf({ end, lastLine }: FunctionDefinition): Located {
  return { start: end, end, line: lastLine };
}

function setGlobal(name: string, content: Expression, at: Located, unit: Unit): Statement {
  return { kind: "Assignment", targets: [unit.global(name, at)], values: [content], ...place(at) };
}

function claim(at: Identifier, isConstant: boolean): Statement {
  return evaluation(
    helperCall("toolClaim", [string(at.name, at), { kind: "Boolean", value: isConstant, ...place(at) }], at),
  );
}

function defineConstant({ name, value: content }: ConstantDefinition, unit: Unit): Statement[] {
  return [claim(name, true), setGlobal(name.name, literal(content), name, unit)];
}

function declareClass(node: ClassDefinition, unit: Unit): Statement {
  const { name, base, members } = node;
  const names = (isMethod: boolean, isStatic: boolean): Expression => {
    const chosen = members.filter((member) => member.isMethod === isMethod && member.isStatic === isStatic);
    return string(chosen.map((member) => member.name).join(" "), node);
  };
  const classes = [unit.classNamed(name.name, name), base ? unit.classNamed(base.name, base) : nil(node)];
  return evaluation(
    helperCall(
      "toolDeclareClass",
      [...classes, names(false, false), names(false, true), names(true, true)],
      node,
    ),
  );
}

function defineFunction(node: FunctionDefinition, unit: Unit): Statement[] {
  const { owner, name } = node;
  const made = functionValue(node, unit);
  const count = integer(node.parameters.length, node);
  if (!owner)
    return [
      setGlobal(name.name, made, node, unit),
      evaluation(helperCall("toolDefine", [unit.global(name.name, node), count], node)),
    ];
  const operands = [unit.classNamed(owner.name, owner), string(name.name, name), made, count];
  return [evaluation(helperCall("toolDefineMethod", operands, node))];
}

function returnFunctions({ functions }: FileScope, unit: Unit, at: Located): Statement {
  const fields = [...functions.values()]
    .filter(({ owner }) => !owner)
    .map(({ name }) => ({ key: string(name.name, name), value: unit.global(name.name, name) }));
  return { kind: "Return", values: [{ kind: "Table", fields, ...at }], ...at };
}

function promptStatements({ body }: FunctionDefinition, unit: Unit): Statement[] {
  const frame = new Frame(unit, undefined);
  const last = body.at(-1);
  if (last?.kind !== "Evaluation" || last.expression.kind === "Assignment") return block(body, frame);
  return [
    ...block(body.slice(0, -1), frame),
    { kind: "Return", values: [value(last.expression, frame)], ...place(last) },
  ];
}
