/** A file's main function only defines things. It returns the file's functions, which a module exports. */
import * as js from "../../../estree/builders.js";
import {
  assign,
  boolean,
  declaration,
  evaluation,
  helperCall,
  integer,
  nil,
  reference,
  returning,
  string,
  unseen,
  variable,
  when,
  written,
} from "../../../tree-builders.js";
import type { Chunk, Expression, Located, Statement } from "../../../tree.js";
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
  const definitions = [
    ...[...file.assigned.values()].map((name) => claim(name, false)),
    ...program.definitions.flatMap((node) => {
      if (node.kind === "Constant") return defineConstant(node, unit);
      return node.kind === "Class" ? declareClass(node, unit) : defineFunction(node, unit);
    }),
  ];
  const rest = isInteractive ? promptStatements(program, unit) : [returnFunctions(file, unit, endOf(main))];
  const body = [...definitions.map((statement) => ({ ...statement, ...unseen(statement) })), ...rest];
  const classes = [...unit.classes].map(([name, held]) => {
    const at = { start: held.start, end: held.start, line: 1 };
    return declaration([held], [helperCall("toolClass", [string(name, at)], at)], at);
  });
  return { main: mainOf([...classes, ...body], main), environment: unit.environment, annotations: [] };
}

function endOf({ end, lastLine }: FunctionDefinition): Located {
  return { start: end, end, line: lastLine };
}

function setGlobal(name: string, content: Expression, at: Located, unit: Unit): Statement {
  return assign(unit.global(name, at), content, at);
}

function claim(at: Identifier, isConstant: boolean): Statement {
  return evaluation(helperCall("toolClaim", [string(at.name, at), boolean(isConstant, at)], at));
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
  return returning({ kind: "Table", fields, ...at }, at);
}

function promptStatements({ main: { body }, watch }: Program, unit: Unit): Statement[] {
  if (watch) return [returning(functionValue(watch, unit), watch)];
  const frame = new Frame(unit, undefined);
  const last = body.at(-1);
  if (last?.kind !== "Evaluation" || last.expression.kind === "Assignment") return block(body, frame);
  // Null shows nothing, as after a call of `Echo`.
  const result = variable("result", last);

  const condition = written(([code]) => js.isDefined(code), [reference(result, last)], last, "boolean");
  return [
    ...block(body.slice(0, -1), frame),
    declaration([result], [value(last.expression, frame)], last),
    when(condition, [returning(reference(result, last), last)], last),
  ];
}
