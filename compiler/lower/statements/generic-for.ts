import { isReassigned } from "../../analyze/bindings.js";
import { libraryName } from "../../analyze/library-names.js";
import { isMultiple } from "../../analyze/walk.js";
import type { Js, JsName, JsStatement } from "../../estree/builders.js";
import type { GenericFor, Variable } from "../../tree.js";
import type { Body } from "../context/body.js";
import { lowerList } from "../context/value-lists.js";
import { declareVariable } from "../context/variables.js";
import { closeDownTo, lowerBlock } from "./blocks.js";
import { breakable } from "./breakable.js";
import * as js from "../../estree/builders.js";

/** Runs on a `Loop` of runtime/core/operations/iteration.ts, which walks a table itself when the iterator is a library's. */
export function lowerGenericFor(body: Body, node: GenericFor): JsStatement[] {
  const { values, variables } = node;
  const site = (): Js => body.site(node, [{ kind: "i", name: "for iterator" }]);
  const [loop, key, value] = [body.temporary(), ...[0, 1].map((index) => holderOf(body, variables[index]))];
  const setup = [body.marked(() => js.assign(loop, open(body, node, site)))];
  const advance = (...position: Js[]): Js => {
    return js.isDefined(
      js.assign(key, body.resumed(js.from(node, body.call("advance", [site(), loop, ...position])))),
    );
  };
  const takeValue = js.assign(value, js.member(loop, "value"));

  let step = (): JsStatement[] => (variables.length > 1 ? js.statements(takeValue) : []);
  const head: Parameters<typeof js.loop>[0] = {};
  if ((body.isInline || (body.style === "lean" && !body.suspends)) && walksTable(body, node)) {
    const [items, index] = [body.temporary(), body.temporary()];
    const takeItems = js.assign(items, js.member(loop, "items"));
    setup.push(takeItems, js.assign(index, js.literal(0)));
    const isItem = js.isDefined(js.assign(value, js.member(items, js.update("++", index))));
    const beyondItems = js.ifThen(advance(index), js.statements(js.sequence([takeValue], takeItems)), [
      js.jump("BreakStatement"),
    ]);
    step = () => [js.ifThen(isItem, js.statements(js.assign(key, index)), [beyondItems])];
  } else if (
    body.isInline &&
    variables.length === 1 &&
    libraryName(body.chunk.scopes, values[0]) !== "next"
  ) {
    // Called from here, a script's own iterator can be inlined.
    const iterator = body.temporary();
    setup.push(js.assign(iterator, js.member(loop, "iterator")), js.assign(key, js.member(loop, "control")));
    const next = js.from(node, js.call(iterator, [site(), js.member(loop, "subject"), key]));
    head.test = js.isDefined(js.assign(key, body.resumed(next)));
    step = () => [];
  } else head.test = advance();

  const depth = body.closers.length;
  if (body.chunk.options.dialect.closesVariables)
    body.closers.push({ isOpen: js.member(loop, "closes"), line: node.line });
  const statement = breakable(body, head, () => [
    ...step(),
    ...variables.flatMap((variable, index) => {
      if ([key, value][index] === body.chunk.names.of(body.binding(variable))) return [];
      return declareVariable(
        body,
        body.binding(variable),
        [key, value][index] ?? js.member(js.member(loop, "values"), js.literal(index)),
      );
    }),
    ...lowerBlock(body, node.body),
  ]);
  const closing = closeDownTo(body, depth, node);
  body.closers.length = depth;
  return [...setup.flatMap(js.statements), statement, ...closing];
}

/** Where a turn's value arrives: in the variable itself, unless the script may change that. */
function holderOf(body: Body, variable: Variable | undefined): JsName {
  const binding = variable && body.binding(variable);
  const isFixed = binding?.storage === "value" && !isReassigned(binding);
  return isFixed ? body.hoist(body.chunk.names.of(binding)) : body.temporary();
}

function open(body: Body, node: GenericFor, site: () => Js): Js {
  const { values } = node;
  const [call] = values;
  const isWalk = values.length === 1 && call.kind === "Call" && walksTable(body, node);
  if (
    isWalk &&
    call.arguments.length === 1 &&
    !isMultiple(call.arguments[0]) &&
    body.chunk.options.optimize !== "off"
  ) {
    const [callee, subject] = [body.value(call.callee), body.value(call.arguments[0])];
    return body.resumed(
      js.from(call, body.call("iterate", [site(), body.site(call, [call.callee]), callee, subject])),
    );
  }
  const list =
    values.length === 1 && isMultiple(call) ? body.spread(call) : js.array(lowerList(body, values));
  return body.call("openLoop", [site(), list]);
}

function walksTable(body: Body, { values: [first] }: GenericFor): boolean {
  return (
    first.kind === "Call" &&
    !first.method &&
    /^i?pairs$/.test(libraryName(body.chunk.scopes, first.callee) ?? "")
  );
}
