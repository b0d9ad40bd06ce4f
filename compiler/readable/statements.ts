import { isLua } from "../../runtime/core/model/dialects.js";
import { lastLineOf } from "../analyze/walk.js";
import type { Js, JsStatement } from "../estree/builders.js";
import { identifierPart } from "../lower/context/names.js";
import type { If, Located, Return, Statement } from "../tree.js";
import { assign, declare, declareOne, evaluated, received } from "./assignments.js";
import type { Body } from "./context.js";
import { arrayOf, call, test, value } from "./expressions.js";
import { regionsOf, Untranslatable, type Region } from "./jumps.js";
import { forOf, genericLoop, loop } from "./loops.js";
import * as js from "../estree/builders.js";

/** Engines parse `else if` and labelled blocks by recursion. */
const DEEPEST_CHAIN = 200;

/** The statements of a JavaScript block. `finish` is code that is still in its scope: the test of `repeat`. */
export function block(body: Body, statements: Statement[], finish?: () => JsStatement[]): JsStatement[] {
  const { twins, closers } = body;
  const depth = closers.length;
  const regions = regionsOf(statements);
  if (regions.length > DEEPEST_CHAIN) throw new Untranslatable();
  body.twins = [];
  const output = sequence(body, statements, 0, statements.length, regions, finish);
  const last = statements.at(-1);
  if (last && finish === undefined && !/^(Return|Break|Goto)$/.test(last.kind)) {
    const { node } = body.scope;
    const exit = statements === node.body ? node : last;
    output.push(...closing(body, depth, { start: exit.end - 1, end: exit.end, line: lastLineOf(exit) }));
  }
  closers.length = depth;
  output.push(...body.twins);
  body.twins = twins;
  return output;
}

function sequence(
  body: Body,
  statements: Statement[],
  start: number,
  end: number,
  regions: Region[],
  finish?: () => JsStatement[],
): JsStatement[] {
  const output: JsStatement[] = [];
  let isFinished = finish === undefined || end < statements.length;
  for (let index = start; index < end;) {
    if (regions[0]?.start !== index) {
      js.pushAll(output, statement(body, statements[index++]));
      continue;
    }
    const region = regions.shift()!;
    const label = js.name(body.module.unique(`${identifierPart(region.label.name)}$`));
    const jump = js.jump(region.isLoop ? "ContinueStatement" : "BreakStatement", label);
    const { twins, closers } = body;
    const depth = closers.length;
    body.labels.set(region.label, { depth, jump });
    body.twins = [];
    const inner = sequence(body, statements, index, region.end, regions, region.isLoop ? finish : undefined);
    isFinished ||= region.isLoop;
    const at = statements[region.end - 1];
    const code = [
      ...inner,
      ...(region.isLoop ? [js.from(at, js.jump("BreakStatement"))] : []),
      ...body.twins,
    ];
    output.push(
      js.from(statements[index], js.labelled(label, region.isLoop ? js.loop({}, code) : js.block(code))),
    );
    body.twins = twins;
    index = region.end;
  }
  return isFinished ? output : [...output, ...finish!()];
}

/** Closes what is open above `depth`, on a way out of its scope. */
function closing(body: Body, depth: number, at: Located): JsStatement[] {
  if (!body.closers.slice(depth).includes(true)) return [];
  const closed = body.waitFor(body.module.own("close"), [body.site(at), js.literal(depth)], at);
  return js.statements(closed).map((each) => js.from(at, each));
}

/** Translates the code of one line of the source, and declares the temporaries that it needs. */
function onLine(body: Body, at: Located, translate: () => JsStatement[]): JsStatement[] {
  const { temporaries, line } = body;
  body.temporaries = [];
  body.line = body.module.lineOf(at);
  const output = translate();
  const own = body.temporaries.map((name): [js.JsName] => [name]);
  [body.temporaries, body.line] = [temporaries, line];
  return [...(own.length > 0 ? [js.declare(...own)] : []), ...output].map((each) => js.from(at, each));
}

function statement(body: Body, node: Statement): JsStatement[] {
  return onLine(body, node, () => translate(body, node));
}

function translate(body: Body, node: Statement): JsStatement[] {
  switch (node.kind) {
    case "LocalDeclaration":
      return declare(body, node);
    case "LocalFunction":
      return body.isCell(node.variable)
        ? [
            declareOne(body, node.variable, js.UNDEFINED),
            ...evaluated(js.assign(body.place(node.variable), value(body, node.value))),
          ]
        : [declareOne(body, node.variable, value(body, node.value))];
    case "Assignment":
      return assign(body, node);
    case "ExpressionStatement":
      return evaluated(value(body, node.expression));
    case "Do":
      return [js.block(block(body, node.body))];
    case "If":
      return [choice(body, node)];
    case "While": {
      const condition = test(body, node.condition);
      return loop(body, node.body, () => ({
        type: "WhileStatement",
        test: condition,
        body: js.block(block(body, node.body)),
      }));
    }
    case "Repeat": {
      const depth = body.closers.length;
      const until = (): JsStatement[] =>
        onLine(body, node.condition, () => {
          const [isDone, { jump }] = [test(body, node.condition), body.breakTarget!];
          const closed = closing(body, depth, node.condition);
          return [js.ifThen(isDone, [...closed, { ...jump }]), ...closing(body, depth, node.condition)];
        });
      return loop(body, node.body, () => js.loop({}, block(body, node.body, until)));
    }
    case "NumericFor": {
      const bounds = [node.initial, node.limit, ...(node.step ? [node.step] : [])].map((part) =>
        value(body, part),
      );
      const values = js.call(body.module.own("range"), [body.site(node), ...bounds]);
      return loop(body, node.body, () =>
        forOf(received(body, node.variable), values, block(body, node.body)),
      );
    }
    case "GenericFor":
      return genericLoop(body, node, () => block(body, node.body));
    case "Return":
      return [js.returns(returned(body, node))];
    case "Break":
    case "Goto": {
      const { depth, jump } = node.kind === "Break" ? body.breakTarget! : body.labels.get(node.label)!;
      return [...closing(body, depth, node), { ...jump }];
    }
    default:
      return [];
  }
}

function choice(body: Body, node: If): JsStatement {
  if (node.clauses.length > DEEPEST_CHAIN) throw new Untranslatable();
  const clauses = node.clauses.map(({ condition, body: statements }, index) => {
    const at = index === 0 ? node : condition;
    body.line = body.module.lineOf(at);
    return { at, isTrue: test(body, condition), code: block(body, statements) };
  });
  const otherwise = node.otherwise ? block(body, node.otherwise) : [];
  return clauses.reduceRight(
    (rest, { at, isTrue, code }) => [js.from(at, js.ifThen(isTrue, code, rest))],
    otherwise,
  )[0];
}

function returned(body: Body, { values }: Return): Js | undefined {
  const [only] = values;
  const isTail =
    body.closers.length === 0 && body.scope.parent !== undefined && isLua(body.chunk.options.dialect);
  if (values.length === 1 && only.kind === "Call" && isTail) return call(body, only, "tailCall");
  return values.length === 0 ? undefined : arrayOf(body, values);
}
