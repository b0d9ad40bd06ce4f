import type * as ESTree from "estree";
import { asIndex } from "../analyze/globals.js";
import { lastLineOf } from "../analyze/walk.js";
import * as js from "../estree/builders.js";
import type { Js, JsStatement } from "../estree/builders.js";
import { identifierPart } from "../lower/context/names.js";
import type {
  Assignment,
  Expression,
  GenericFor,
  If,
  Located,
  LocalDeclaration,
  Return,
  Statement,
  Variable,
} from "../tree.js";
import { declaration, pattern, type Body, type JumpTarget } from "./context.js";
import { access, arrayOf, call, list, test, value } from "./expressions.js";
import { regionsOf, Untranslatable, type Region } from "./jumps.js";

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

function evaluated(expression: Js): JsStatement[] {
  return [{ type: "ExpressionStatement", expression }];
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
      return loop(
        body,
        (turn) => ({ type: "WhileStatement", test: condition, body: js.block(turn()) }),
        node.body,
      );
    }
    case "Repeat": {
      const depth = body.closers.length;
      const until = (): JsStatement[] =>
        onLine(body, node.condition, () => {
          const [isDone, { jump }] = [test(body, node.condition), body.breakTarget!];
          const closed = closing(body, depth, node.condition);
          return [js.ifThen(isDone, [...closed, { ...jump }]), ...closing(body, depth, node.condition)];
        });
      return loop(body, (turn) => js.loop({}, turn()), node.body, until);
    }
    case "NumericFor": {
      const bounds = [node.initial, node.limit, ...(node.step ? [node.step] : [])].map((part) =>
        value(body, part),
      );
      const values = js.call(body.module.own("range"), [body.site(node), ...bounds]);
      return loop(body, (turn) => forOf(received(body, node.variable), values, turn()), node.body);
    }
    case "GenericFor":
      return genericLoop(body, node);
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

/** A reload lists the shared variables from the top of the main function, so they have no narrower scope. */
function declareOne(body: Body, variable: Variable, initial?: Js): JsStatement {
  const { module } = body;
  const stored = body.isCell(variable)
    ? js.construct(module.own("SharedCell"), [initial ?? js.UNDEFINED])
    : initial;
  return declaration(
    module.shared.has(body.binding(variable)) ? "var" : "let",
    body.declared(variable),
    stored,
  );
}

/** A variable of a pattern or a loop. V8 stops at each, so it maps to its own place only for the sake of its name. */
export function received(body: Body, variable: Variable): js.JsName {
  const name = body.declared(variable);
  return name.name === variable.name ? js.name(name.name) : name;
}

function declare(body: Body, node: LocalDeclaration): JsStatement[] {
  const { variables, values } = node;
  const guarded = (variable: Variable, initial: Js): Js => {
    if (variable.attribute !== "close") return initial;
    const site = body.site(node, [{ kind: "l", name: variable.name }]);
    return js.call(body.module.own("toClose"), [site, js.literal(body.closers.push(true) - 1), initial]);
  };
  if (values.length <= 1 && (variables.length === 1 || values.length === 0)) {
    return variables.map((variable) =>
      declareOne(body, variable, values[0] && guarded(variable, value(body, values[0]))),
    );
  }
  const all = arrayOf(body, values);
  const isPlain = (variable: Variable): boolean =>
    variable.attribute !== "close" && !body.module.shared.has(body.binding(variable));
  if (variables.every(isPlain))
    return [declaration("let", pattern(variables.map((variable) => received(body, variable))), all)];
  const held = body.temporary();
  const each = variables.map((variable, index) =>
    declareOne(body, variable, guarded(variable, js.member(held, js.literal(index)))),
  );
  return [...evaluated(js.assign(held, all)), ...each];
}

function assign(body: Body, node: Assignment): JsStatement[] {
  const { targets, values } = node;
  const [first] = targets;
  if (targets.length === 1 && values.length === 1 && !node.definesGlobals) {
    if (first.kind === "Local")
      return evaluated(js.assign(body.place(first.variable), value(body, values[0])));
    return evaluated(access(body, { ...asIndex(first), line: node.line }, values[0]));
  }
  const variables = targets.flatMap((target) => (target.kind === "Local" ? [target.variable] : []));
  if (new Set(variables).size === targets.length) {
    const left = pattern(variables.map((variable) => body.place(variable) as ESTree.Pattern));
    return evaluated({ type: "AssignmentExpression", operator: "=", left, right: arrayOf(body, values) });
  }

  // Lua evaluates the places and then the values, and stores from right to left.
  const effects: Js[] = [];
  const all = body.temporary();
  const hold = (part: Expression): Expression => {
    if (part.kind === "String") return part;
    const [held, copy] = [body.temporary(), { ...part }];
    effects.push(js.assign(held, value(body, part)));
    body.evaluated.set(copy, held);
    return copy;
  };
  const stores = targets.map((target, index): (() => Js) => {
    const stored = js.member(all, js.literal(index));
    if (target.kind === "Local") return () => js.assign(body.place(target.variable), stored);
    const { object, key } = asIndex(target);
    const place = { ...asIndex(target), object: hold(object), key: hold(key), line: node.line };
    if (!node.definesGlobals) return () => access(body, place, stored);
    const check = [body.site(node), access(body, place), value(body, key)];
    return () =>
      js.sequence([js.call(body.module.helper("checkUndefined"), check)], access(body, place, stored));
  });
  effects.push(js.assign(all, arrayOf(body, values)));
  return [...effects, ...stores.toReversed().map((store) => store())].flatMap(evaluated);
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

function forOf(variable: ESTree.Pattern, values: Js, turn: JsStatement[]): JsStatement {
  return {
    type: "ForOfStatement",
    await: false,
    left: declaration("let", variable),
    right: values,
    body: js.block(turn),
  };
}

function loop(
  body: Body,
  make: (turn: () => JsStatement[]) => JsStatement,
  statements: Statement[],
  finish?: () => JsStatement[],
  depth = body.closers.length,
): JsStatement[] {
  const outer = body.breakTarget;
  // A jump back makes a loop of its own, which a plain `break` would leave.
  const label = hasLabels(statements) ? js.name(body.module.unique("loop$")) : undefined;
  const target: JumpTarget = { depth, jump: js.jump("BreakStatement", label) };
  body.breakTarget = target;
  const made = make(() => block(body, statements, finish));
  body.breakTarget = outer;
  return [label ? js.labelled(label, made) : made];
}

function hasLabels(statements: Statement[]): boolean {
  const blocksOf = (node: Statement): Statement[][] =>
    node.kind === "If"
      ? [...node.clauses.map((clause) => clause.body), node.otherwise ?? []]
      : node.kind === "Do"
        ? [node.body]
        : [];
  return regionsOf(statements).some(({ isLoop }) => isLoop) || statements.flatMap(blocksOf).some(hasLabels);
}

function genericLoop(body: Body, node: GenericFor): JsStatement[] {
  const { module, closers, chunk } = body;
  const { closesVariables, revisedClosing } = chunk.options.dialect;
  const [first] = node.values;
  const isWalk =
    first.kind === "Call" && first.callee.kind === "Global" && /^i?pairs$/.test(first.callee.name);
  const depth = closers.length;
  const site = body.site(node, [{ kind: "i", name: "for iterator" }]);
  const values = js.call(module.own("turns"), [site, js.literal(depth), ...list(body, node.values)]);
  const variables = (): ESTree.ArrayPattern =>
    pattern(node.variables.map((variable) => received(body, variable)));
  const resumed: Js = {
    type: "AssignmentExpression",
    operator: "=",
    left: variables(),
    right: js.yieldValue(js.NULL),
  };
  const isOver = js.and(
    js.isNull(body.place(node.variables[0])),
    js.isUndefined(js.member(resumed, js.literal(0))),
  );
  const waiting = body.isGenerator ? [js.from(node, js.ifThen(isOver, [js.jump("BreakStatement")]))] : [];
  body.canSuspend = true;
  // Should `pairs` give something to close after all, the next way out of any scope around it does that.
  if (closesVariables) closers.push(revisedClosing || !isWalk);
  const output = loop(
    body,
    (turn) => forOf(variables(), values, [...waiting, ...turn()]),
    node.body,
    undefined,
    depth,
  );
  closers.length = depth;
  return output;
}

function returned(body: Body, { values }: Return): Js | undefined {
  const [only] = values;
  const isTail =
    body.closers.length === 0 && body.scope.parent !== undefined && !body.chunk.options.dialect.conversion;
  if (values.length === 1 && only.kind === "Call" && isTail) return call(body, only, "tailCall");
  return values.length === 0 ? undefined : arrayOf(body, values);
}
