// Neither the order of a traversal nor the length of a table with holes is defined, so neither is observed.
import type { Context } from "./context.js";
import { key, prefix, value, valueList } from "./expressions.js";
import { type Fragment, commas, statement } from "./fragment.js";

function listStatement(context: Context, list: string) {
  const number = () => value(context, "number", 1);
  const position = () => context.between(0, 5);
  return context.choose(
    [3, () => statement`${list}[#${list} + 1] = ${value(context, "number", 0)}`],
    [2, () => statement`table.insert(${list}, ${number()})`],
    [1, () => statement`table.insert(${list}, ${context.between(1, 4)}, ${number()})`],
    [
      2,
      () =>
        statement`if #${list} > 3 then show(table.remove(${list}${context.pick(["", ", 1", ", 2"])})) end`,
    ],
    [1, () => statement`if #${list} > 3 then ${list}[#${list}] = nil end`],
    [1, () => statement`${list}[1], ${list}[#${list}] = ${list}[#${list}], ${list}[1]`],
    [
      1,
      () =>
        statement`for n = 1, #${list} do ${list}[n] = ${list}[n] ${context.pick(["+", "*", "/"])} ${number()} end`,
    ],
    [
      1,
      () =>
        statement`show(#${list}, ${list}[0], ${list}[#${list} + 1], unpack(${list}, ${position()}, ${position()}))`,
    ],
    [context.features.integers && 1, () => statement`table.move(${list}, 1, 3, ${context.between(1, 3)})`],
  );
}

function mapStatement(context: Context, map: string) {
  const anything = () => value(context, "any", 1);
  const range = () => context.pick(["1, 12", "12, 1, -1", "0, 5", "2, 20, 3", "1, 40", "3, 6", "1.0, 4"]);
  const name = () => context.pick(["x", "y", "a", "ab", "length", "__proto__"]);
  return context.pick([
    () => statement`${map}[${key(context)}] = ${anything()}`,
    () => statement`${map}[${key(context)}] = nil`,
    () => statement`${map}.${name()} = ${anything()}`,
    () =>
      statement`show(${map}.${name()}, ${map}[${key(context)}], ${map}["a" .. ("b"):rep(${context.between(0, 1)})])`,
    () =>
      statement`for n = ${range()} do ${map}[n] = ${context.pick(["n", "n", "nil", "n / 2", "false"])} end`,
    () => statement`for n = ${range()} do ${map}["key" .. n] = ${context.pick(["n", "nil"])} end`,
    () =>
      statement`for k, v in pairs(${map}) do ${map}[k] = ${context.pick(["nil", "type(v)", "v ~= 2 and v or nil"])} end`,
    () => statement`while next(${map}) ~= nil do ${map}[next(${map})] = nil end`,
    () => statement`rawset(${map}, ${key(context)}, ${anything()}) show(rawget(${map}, ${key(context)}))`,
    () =>
      statement`do local count = 0 for _ in ${context.pick(["pairs", "ipairs"])}(${map}) do count = count + 1 end show(count) end`,
    () => statement`for n = 1, ${context.pick([5, 70])} do ${map}[n + 2], ${map}[n] = n, nil end`,
  ])();
}

function sorting(context: Context) {
  const kind = context.pick(["integer", "string"] as const);
  const order = context.pick(["", ", function(a, b) return a > b end", ", function(a, b) return a < b end"]);
  const items = context.repeat(0, 7, () =>
    kind === "string" ? value(context, kind, 0) : context.between(-9, 99),
  );
  return statement`do local sorted = { ${commas(items)} } table.sort(sorted${order}) dump(sorted) end`;
}

export function tableStatement(context: Context): Fragment {
  const on = (kind: "list" | "map", make: typeof listStatement) => {
    const subject = prefix(context, kind);
    const name = context.declare(kind, true);
    const steps = context.repeat(1, 4, () => make(context, name));
    return statement`local ${name} = ${subject} ${steps} dump(${name})`;
  };
  return context.choose(
    [4, () => on("list", listStatement)],
    [5, () => on("map", mapStatement)],
    [1, () => sorting(context)],
    [1, () => statement`dump({ ${commas(valueList(context, 0, 3, 1))} })`],
    [
      context.features.since52 && 1,
      () => statement`dump(table.pack(${commas(valueList(context, 0, 2, 1))}))`,
    ],
  );
}
