/**
 * A call first finds its callee, and checks that it takes so many arguments:
 *
 *     (tank !== undefined && (found = tank.Add$) !== undefined && found.accepts & 2 ? found : toolMethod(...))(site, tank, 5)
 */
import { COUNTS_WITH_BITS } from "../../../../runtime/languages/tool/model/calls.js";
import { methodKey } from "../../../../runtime/languages/tool/model/classes.js";
import * as js from "../../../estree/builders.js";
import {
  callOf,
  conditional,
  helperCall,
  holding,
  operation,
  string,
  written,
} from "../../../tree-builders.js";
import type { CustomOperator, Expression as Shared, InlineTools } from "../../../tree.js";
import { callAtSite } from "../../runtime-calls.js";
import type { Call, MethodCall, New, ScopedCall } from "../syntax/nodes.js";
import { value } from "./expressions.js";
import type { Frame } from "./frame.js";

type AnyCall = Call | MethodCall | ScopedCall | New;

/** How to find the callee at the site, from the first operand: guards that leave it in `found`. */
type Search = (subject: js.Js, tools: InlineTools) => { guards: js.Js[]; found: js.Js };

const asItIs: Search = (subject) => ({ guards: [js.isDefined(subject)], found: subject });

function methodIn(holder: (subject: js.Js) => js.Js, name: string, mayBeNull: boolean): Search {
  return (subject, tools) => {
    const found = tools.temporary();
    const exists = js.isDefined(js.assign(found, js.member(holder(subject), methodKey(name))));
    return { guards: mayBeNull ? [js.isDefined(subject), exists] : [exists], found };
  };
}

const inClass = (name: string): Search => methodIn((owner) => js.member(owner, "methods"), name, false);

/** `helper(site, operands[0], name, count, ...others)` gives the callee wherever `search` fails. */
function callee(node: AnyCall, name: string, helper: string, operands: Shared[], search?: Search): Shared {
  const count = node.arguments.length;
  const code: CustomOperator["code"] = ([subject, ...others], tools) => {
    const slow = callAtSite(tools, helper, subject, js.literal(name), js.literal(count), ...others);
    if (!search || tools.isCompact || count >= COUNTS_WITH_BITS) return slow;
    const { guards, found } = search(subject, tools);
    const accepts = js.binary(js.member(found, "accepts"), "&", js.literal(2 ** count));
    return js.conditional(js.and(...guards, accepts), found, slow);
  };
  const reads = node.kind === "Call" ? undefined : ({ kind: "m", name } as const);
  return operation({ code, result: "function", reads }, operands, node);
}

export function call(node: AnyCall, frame: Frame): Shared {
  const invoke = (target: Shared, ...self: Shared[]): Shared =>
    callOf(target, [...self, ...node.arguments.map((argument) => value(argument, frame))], node);
  if (node.kind === "Call") return constantTest(node) ?? invoke(functionCallee(node, frame));
  if (node.kind === "MethodCall") {
    const search = methodIn((object) => object, node.method, true);
    return holding("object", value(node.object, frame), (object) =>
      invoke(callee(node, node.method, "toolMethod", [object()], search), object()),
    );
  }
  const { name } = node.owner;
  const owner = (): Shared => frame.unit.classNamed(name, node.owner);
  if (node.kind === "New")
    return invoke(
      callee(node, name, "toolConstructor", [owner()], inClass(name)),
      helperCall("toolNew", [owner()], node),
    );
  const search = node.isProven ? inClass(node.method) : undefined;
  return invoke(
    callee(node, node.method, "toolScopedMethod", [owner(), frame.this(node)], search),
    frame.this(node),
  );
}

/** A local may hold a function. If it does not, it hides none: `Max = Max(scores)` works. */
function functionCallee(node: Call, frame: Frame): Shared {
  const { callee: called } = node;
  const name = called.kind === "Name" ? called.name : "?";
  let target = value(called, frame);
  if (called.kind === "Name" && called.binding!.kind === "local") {
    const test = written(([code]) => js.hasType(code, "function"), [value(called, frame)], called, "boolean");
    target = conditional(test, target, frame.unit.global(name, called), called);
  }
  return callee(node, name, "toolFunction", [target], asItIs);
}

/** `IsConstant(NAME)` asks about the name, not about its value. */
function constantTest(node: Call): Shared | undefined {
  const [subject] = node.arguments;
  const isTest =
    node.callee.kind === "Name" && node.callee.name === "IsConstant" && node.arguments.length === 1;
  if (!isTest || subject.kind !== "Name" || /^(?:local|field)$/.test(subject.binding!.kind)) return undefined;
  return helperCall("toolIsConstant", [string(subject.name, subject)], node);
}
