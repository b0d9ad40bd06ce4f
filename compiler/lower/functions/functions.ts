import { MAY_SUSPEND } from "../../../runtime/core/model/site-format.js";
import { isReassigned, type Binding, type FunctionScope } from "../../analyze/bindings.js";
import type { Js, JsStatement } from "../../estree/builders.js";
import type { FunctionExpression } from "../../tree.js";
import { isTooDeep } from "../calls/recursion.js";
import { Body } from "../context/body.js";
import type { Helper } from "../context/chunk-context.js";
import { AT, identifierPart, SITE, VARARGS } from "../context/names.js";
import { declareVariable, parameterName, place } from "../context/variables.js";
import { lowerBlock } from "../statements/blocks.js";
import { implicitReturn } from "../statements/returns.js";
import { planBodies } from "./plan.js";
import { followSuccessor } from "./reloading.js";
import { noteEntered, noteMade } from "./running-closures.js";
import type * as ESTree from "estree";
import * as js from "../../estree/builders.js";

const CLOSURE_BYTES = 96;
const ENVIRONMENT = js.name("$environment");

/**
 * A closure. One that is made once per run of the chunk is written in place. Any other comes from a factory
 * at the top level, so that the two bodies of the enclosing function do not each hold a copy:
 *
 *     function* step$$twin(count, step$, site, amount) { ... }
 *     function step$$make(count) {
 *       return define(at + 8, function step$(site, amount) {
 *         if (site & 1) return start(site, step$$twin(count, 0, site, amount));
 *         ...
 */
export function lowerFunction(outer: Body, node: FunctionExpression): Js {
  const { chunk } = outer;
  const scope = chunk.scopes.functions.get(node)!;
  const environment = chunk.options.dialect.functionEnvironments
    ? [place(outer, outer.binding(chunk.tree.environment))]
    : [];
  if (scope.isChunkLevel) return noteMade(chunk, scope, closure(outer, scope, environment));

  const captures = capturesOf(scope)
    .filter((binding) => binding !== selfBinding(scope))
    .map((binding) => chunk.names.of(binding));
  let factory = chunk.factories.get(node);
  if (factory === undefined) {
    chunk.factories.set(node, (factory = chunk.names.unique(`${baseName(scope)}$$make`)));
    const inherited = environment.map(() => ENVIRONMENT);
    const made = js.from(node, js.returns(closure(outer, scope, inherited)));
    chunk.hoisted.push(js.from(node, js.functionDeclaration(factory, [...inherited, ...captures], [made])));
  }
  return outer.meterBytes(CLOSURE_BYTES, js.call(factory, [...environment, ...captures]));
}

function capturesOf(scope: FunctionScope): Binding[] {
  return [...scope.upvalues].filter((binding) => !binding.isChunkLevel);
}

/** The variable that always holds this very closure, and so can be the function's own name. */
function selfBinding({ self }: FunctionScope): Binding | undefined {
  return self !== undefined && !isReassigned(self) ? self : undefined;
}

function baseName({ path }: FunctionScope): string {
  return (
    path
      .filter(Boolean)
      .slice(-3)
      .map((part) => identifierPart(part.slice(0, 40)))
      .join("$") || "anonymous"
  );
}

function closure({ dispatcher, chunk }: Body, scope: FunctionScope, environment: Js[]): Js {
  const { node } = scope;
  const own = selfBinding(scope);
  const self = own ? chunk.names.of(own) : js.name(baseName(scope) + "$");
  const description = js.binary(AT, "+", js.literal(chunk.sites.offsetOfFunction(scope)));
  const plan = planBodies(chunk, scope);
  const parameters = node.parameters.map((variable) =>
    parameterName(chunk, chunk.scopes.bindings.get(variable)!),
  );
  const plainBody = plan.plain && new Body(dispatcher, chunk, scope, self, plan.plain, "never");
  const plain = plainBody ? lowerBody(plainBody) : [];

  const twin =
    plan.twin &&
    new Body(dispatcher, chunk, scope, self, plan.twin, plan.plain ? "always" : "if the caller's may");
  const twinStatements = twin ? lowerBody(twin) : [];
  if (twin && (twin.yields > 0 || !plan.plain)) {
    const captures = new Set(capturesOf(scope).map((binding) => chunk.names.of(binding)));
    captures.delete(self);
    const given = [...parameters, ...(node.hasVarargs ? [VARARGS] : [])];
    const twinName = chunk.names.unique(`${baseName(scope)}$$twin`);
    // Minifiers name variables in their order. This is that of the plain body, so gzip finds much of one in the other.
    const order = [...captures, self, SITE, ...given];
    chunk.hoisted.push(js.from(node, js.functionDeclaration(twinName, order, twinStatements, true)));
    const needsSelf =
      environment.length > 0 || twin.namesSelf || (own !== undefined && scope.upvalues.has(own));
    const startTwin = (helper: Helper, site: Js): JsStatement => {
      const values = [...captures, needsSelf ? self : js.literal(0), site, ...given];
      return js.returns(js.call(chunk.helper(helper), [SITE, js.call(twinName, values)]));
    };
    plain.unshift(...handOver(plainBody, twin, startTwin).map((statement) => js.from(node, statement)));
  }
  plain.unshift(...followSuccessor(chunk, scope, self));
  const rest: ESTree.Pattern[] = node.hasVarargs ? [{ type: "RestElement", argument: VARARGS }] : [];
  const code = js.from(node, js.functionExpression(self, [SITE, ...parameters, ...rest], plain));
  return js.call(chunk.helper(environment.length > 0 ? "defineWithin" : "define"), [
    description,
    ...environment,
    code,
  ]);
}

/** What a function starts with: the test of whether its twin has to run instead. */
function handOver(
  plain: Body | undefined,
  twin: Body,
  startTwin: (helper: Helper, site: Js) => JsStatement,
): JsStatement[] {
  const { chunk, scope } = twin;
  if (plain === undefined) return [startTwin("startOnly", twin.call("deepened", [SITE]))];
  const mask = scope.makesCalls
    ? js.literal(MAY_SUSPEND)
    : js.member(chunk.foldedHelper("current"), twin.hasOperators ? "operatorMask" : "indexMask");
  const maySuspend = js.binary(SITE, "&", mask);
  if (!plain.countsDepth) return [js.ifThen(maySuspend, [startTwin("start", SITE)])];
  const deepSite = js.binary(SITE, "|", js.literal(MAY_SUSPEND));
  return [js.ifThen(js.or(maySuspend, isTooDeep(plain)), [startTwin("startDeep", deepSite)])];
}

export function lowerBody(body: Body): JsStatement[] {
  const { node } = body.scope;
  const entry = [
    ...body.meterStep(node.hasVarargs ? VARARGS : undefined),
    ...noteEntered(body.chunk, body.scope, body.self),
  ];
  for (const binding of node.parameters.map((variable) => body.binding(variable))) {
    const given = parameterName(body.chunk, binding);
    if (given !== body.chunk.names.of(binding)) entry.push(...declareVariable(body, binding, given));
  }
  if (node.varargTable) {
    const binding = body.binding(node.varargTable.variable);
    const isNeeded = binding.isRead || isReassigned(binding) || node.varargTable.backsVarargs;
    if (isNeeded) entry.push(...declareVariable(body, binding, body.call("packVarargs", [VARARGS])));
  }
  const statements = [...entry, ...lowerBlock(body, node.body), ...implicitReturn(body, node.body)];
  const looped = body.restartLabel ? [js.labelled(body.restartLabel, js.loop({}, statements))] : statements;
  return [...body.declarations(), ...looped];
}
