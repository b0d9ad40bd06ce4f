import { TABLE_BYTES } from "../../../runtime/core/tables/table.js";
import { libraryName } from "../../analyze/library-names.js";
import { isMultiple } from "../../analyze/walk.js";
import type { Js } from "../../estree/builders.js";
import type { Binary, Call, Expression } from "../../tree.js";
import type { Body, Use } from "../context/body.js";
import type { Helper } from "../context/chunk-context.js";
import { Operands, truthy } from "../context/operands.js";
import { varargsOf } from "../context/value-lists.js";
import { nilGuards } from "../tables/indexing.js";
import { lowerOrdinaryCall } from "./calls.js";
import * as js from "../../estree/builders.js";

/** Library calls that are written out at the site, behind a check that the script has not replaced them. */

type Expansion = (values: Js[]) => { guards: Js[]; value: Js };

export function lowerIntrinsic(body: Body, node: Call, use: Use): Js | undefined {
  const called = node.method ? undefined : libraryName(body.chunk.scopes, node.callee);
  const name = body.isInline || (called === "setmetatable" && body.usesAccessors) ? called : undefined;
  const [first, second] = node.arguments;
  const slow = (): Js => lowerOrdinaryCall(body, node, use);
  if (name === "select" && node.arguments.length === 2 && second.kind === "Varargs") {
    const varargs = varargsOf(body, node);
    if (first.kind === "String" && first.value === "#") {
      return expand(
        body,
        node,
        "luaSelect",
        () => ({ guards: [], value: js.member(varargs, "length") }),
        slow,
      );
    }
    if (use !== "first") return undefined;
    const pick: Expansion = ([index]) => ({
      guards: [body.isInteger(index), js.binary(index, ">", js.literal(0))],
      value: js.member(varargs, js.binary(index, "-", js.literal(1))),
    });
    return expand(body, node, "luaSelect", pick, slow);
  }
  if (first === undefined || isMultiple(node.arguments.at(-1)!)) return undefined;
  if (name === "assert" && (use === "first" || use === "checked")) {
    return expand(body, node, "luaAssert", ([value]) => ({ guards: [truthy(body, value)], value }), slow);
  }
  if (name !== "setmetatable" || node.arguments.length !== 2 || body.scope.namesMode) return undefined;
  return lowerSetmetatable(body, node, slow);
}

/** A table without keys takes a lineage: of its metatable, or of the class in `{ __index = Class }`. */
function lowerSetmetatable(body: Body, node: Call, slow: () => Js): Js {
  const [subject, meta] = node.arguments;
  const parent = parentOf(body, meta);
  const isHeir = parent !== undefined;

  const expansion: Expansion = ([table, given]) => {
    const lineage = body.scratch();
    const known = js.optional(given, "hash", isHeir ? "heirs" : "instances");
    const guards = [
      js.isDefined(js.assign(lineage, known)),
      ...nilGuards(body, subject, table),
      js.isNull(js.member(table, "hash")),
    ];
    const stores = [
      js.assign(js.member(table, "meta"), isHeir ? js.member(lineage, "meta") : given),
      js.assign(js.member(table, "hash"), lineage),
    ];
    return { guards, value: js.sequence(stores, table) };
  };
  if (parent === undefined)
    return body.isInline ? expand(body, node, "setmetatable", expansion, slow) : slow();
  const sharing = (): Js => {
    const operands = new Operands(body);
    const callee = operands.now(node.callee);
    const outer = body.evaluated.get(node.callee);
    body.evaluated.set(node.callee, callee).set(subject, operands.now(subject));
    body.chunk.field("__index");
    body.evaluated.set(
      meta,
      operands.copy(body.meterBytes(TABLE_BYTES, body.call("inheriting", [callee, body.value(parent)]))),
    );
    const result = operands.before(slow());
    for (const part of outer ? [meta] : [node.callee, subject, meta]) body.evaluated.delete(part);
    return result;
  };
  return body.isInline
    ? expand(body, node, "setmetatable", expansion, sharing, [subject, parent])
    : sharing();
}

function parentOf(body: Body, meta: Expression): Expression | undefined {
  // A reload may edit a metatable without asking for it.
  if (body.chunk.options.reloading === "reloadable") return undefined;
  const [only] = meta.kind === "Table" && meta.fields.length === 1 ? meta.fields : [];
  const isIndex = only?.key?.kind === "String" && only.key.value === "__index";
  return isIndex && body.typeOf(only.value).kind !== "function" ? only.value : undefined;
}

function expand(
  body: Body,
  node: Call,
  helper: Helper,
  expansion: Expansion,
  slow: () => Js,
  given = isMultiple(node.arguments.at(-1)!) ? node.arguments.slice(0, -1) : node.arguments,
): Js {
  const operands = new Operands(body);
  const parts = [node.callee, ...given];
  const [callee, ...values] = parts.map((part) => operands.now(part));
  const { guards, value } = expansion(values);
  const original = body.chunk.foldedHelper(helper);
  parts.forEach((part, index) => body.evaluated.set(part, index === 0 ? callee : values[index - 1]));
  const result = js.guarded([js.binary(callee, "===", original), ...guards], value, () =>
    body.styled("fallback", body.suspends, slow),
  );
  for (const part of parts) body.evaluated.delete(part);
  return operands.before(result);
}

/** `type(x) == "string"`. */
export function lowerTypeTest(body: Body, { left: call, right: name }: Binary): Js | undefined {
  if (!body.isInline || call.kind !== "Call" || name.kind !== "String" || call.method) return undefined;
  const [argument] = call.arguments;
  if (
    call.arguments.length !== 1 ||
    isMultiple(argument) ||
    libraryName(body.chunk.scopes, call.callee) !== "type"
  ) {
    return undefined;
  }
  const test = (value: Js): Js => {
    switch (name.value) {
      case "string":
      case "function":
      case "boolean":
        return js.hasType(value, name.value);
      case "number":
        return js.or(js.hasType(value, "number"), body.call("isNumber", [value]));
      case "table":
        return js.and(js.hasType(value, "object"), js.isDefined(js.member(value, "hash")));
      default:
        return js.binary(body.call("typeName", [value]), "===", js.literal(name.value));
    }
  };
  const slow = (): Js => js.binary(lowerOrdinaryCall(body, call, "first"), "===", js.literal(name.value));
  return expand(body, call, "luaType", ([value]) => ({ guards: [], value: test(value) }), slow);
}
