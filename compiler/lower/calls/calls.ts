import { TAIL_STEP, TAKES_FAILURE, WANTS_ALL } from "../../../runtime/core/model/site-format.js";
import { onlyDefinition, type FunctionScope } from "../../analyze/bindings.js";
import { libraryName } from "../../analyze/library-names.js";
import { isMultiple } from "../../analyze/walk.js";
import type { Js, JsArgument } from "../../estree/builders.js";
import type { Call } from "../../tree.js";
import type { Body, Use } from "../context/body.js";
import { CHUNK, SITE } from "../context/names.js";
import { isInert, Operands } from "../context/operands.js";
import { counted, lowerList } from "../context/value-lists.js";
import { lowerCallee } from "./callees.js";
import { countingDepth, isRecursive } from "./recursion.js";
import * as js from "../../estree/builders.js";

const TAKES_LEVEL = /^(error|getfenv|setfenv|module|debug\.(getinfo|traceback))$/;

/** The function that a callee is certain to be. */
export function knownFunction(body: Body, { callee, method }: Call): FunctionScope | undefined {
  if (method || callee.kind !== "Local" || body.chunk.options.optimize === "off") return undefined;
  const definition = onlyDefinition(body.binding(callee.variable));
  return definition?.kind === "Function" ? body.chunk.scopes.functions.get(definition) : undefined;
}

export function lowerOrdinaryCall(body: Body, node: Call, use: Use): Js {
  const name = node.method ? ({ kind: "m", name: node.method.value } as const) : node.callee;
  const awaited = body.chunk.scopes.awaited.has(node) ? [{ kind: "m", name: "await" } as const] : [];
  const here = (flags = 0): Js => body.site(node, [name, ...awaited], flags);
  const counts = use === "tail" && mustCount(body, knownFunction(body, node));
  const { callee, self } = lowerCallee(body, node, !counts);

  const noted = (site: Js): Js => {
    if (!takesLevel(body, node)) return site;
    const called = libraryName(body.chunk.scopes, node.callee);
    // Lua 5.2's `module` replaces the `_ENV` of the whole chunk.
    if (called === "module" && !body.chunk.options.dialect.functionEnvironments)
      return body.call("withCaller", [site, SITE, CHUNK]);
    body.namesSelf ||= called !== "error";
    return body.call("withCaller", [site, SITE, ...(called === "error" ? [] : [body.self])]);
  };
  const invoke = (target: Js, values: JsArgument[]): Js => {
    if (counts) {
      const next = body.call("tail", [SITE, noted(here()), target]);
      return js.from(node, js.call(next, [js.binary(SITE, "+", js.literal(TAIL_STEP)), ...self, ...values]));
    }
    const site =
      use === "wanted" || use === "checked"
        ? js.binary(here(), "+", body.callerFlag(use === "wanted" ? WANTS_ALL : TAKES_FAILURE))
        : here(use === "all" ? WANTS_ALL : 0);
    const all = [use === "tail" ? SITE : noted(site), ...self, ...values];
    const call = js.from(node, js.call(target, all));
    return use !== "tail" && isRecursive(body, node) ? countingDepth(body, call) : call;
  };

  const last = node.arguments.at(-1);
  const branches = body.isInline && last?.kind === "Call" && !body.evaluated.has(last);
  // `tail` and `withCaller` leave a note for the callee, so no other call may come between.
  const leavesNote =
    (counts || takesLevel(body, node)) && !node.arguments.every((value) => isInert(body, value));
  const isStatement = body.statement?.kind === "ExpressionStatement" && body.statement.expression === node;
  const finish = (result: Js): Js => (use === "tail" ? result : body.resumed(result, isStatement));
  if (!branches && !leavesNote) return finish(invoke(callee, lowerList(body, node.arguments)));

  const operands = new Operands(body);
  const target = knownFunction(body, node) ? callee : operands.copy(callee);
  const isOpen = last !== undefined && isMultiple(last);
  const values = (isOpen ? node.arguments.slice(0, -1) : node.arguments).map((value) => operands.now(value));
  if (!isOpen) return operands.before(finish(invoke(target, values)));
  if (!branches)
    return operands.before(
      finish(invoke(target, [...values, js.spread(counted(body, operands.keep(body.spread(last))))])),
    );
  // A call nearly always has one result, and a call with a spread is slow.
  const rest = operands.copy(body.scoped(() => body.results(last, "all")));
  const isSeveral = js.call(body.chunk.builtin("isArray"), [rest]);
  return operands.before(
    finish(
      js.conditional(
        isSeveral,
        invoke(target, [...values, js.spread(counted(body, rest))]),
        invoke(target, [...values, rest]),
      ),
    ),
  );
}

/** A callee that makes no tail call of its own cannot start a chain of them, but `error` may have to see this one. */
function mustCount({ chunk }: Body, callee: FunctionScope | undefined): boolean {
  return (
    !callee || callee.makesTailCalls || (chunk.options.dialect.tailLevels && callee.calledNames.has("error"))
  );
}

function takesLevel(body: Body, node: Call): boolean {
  const name = node.method ? "" : (libraryName(body.chunk.scopes, node.callee) ?? "");
  return (
    TAKES_LEVEL.test(name) &&
    (name !== "error" || node.arguments.length > 1 || node.arguments.some(isMultiple))
  );
}
