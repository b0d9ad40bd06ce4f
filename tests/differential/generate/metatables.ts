import type { Context } from "./context.js";
import { key, literal, prefix, value } from "./expressions.js";
import { type Fragment, statement } from "./fragment.js";
import { block } from "./statements.js";

const numberEvents = "add,sub,mul,div,mod,pow,unm,idiv,band,bor,bxor,shl,shr,bnot,concat,len,index,call";

/**
 * Defines `object(n)`: a table whose every metamethod prints its operands and, in a coroutine, yields.
 * The reference cannot yield where a string's own metamethod has passed the operation on.
 */
export const objectPrelude = statement`local Object = {}
  for event in ("${numberEvents}"):gmatch("%a+") do Object["__" .. event] = function(a, b) show(event, a, b) return ((type(a) == "string" and show or pause)(rawget(type(a) == "table" and a or b, "n") or 0)) end end
  for event in ("eq lt le newindex"):gmatch("%a+") do Object["__" .. event] = function(...) show(event, ...) return pause(event == "le" and 1 or nil) end end
  local function object(n) return setmetatable({ n = n, tag = "object" }, Object) end`;

/** Call sites that have seen one class then meet a changed one. */
function classes(context: Context) {
  const inner = context.inner({ isVararg: false });
  inner.variables.push({ name: "self", kind: "record", isConstant: true });
  const method = () => ["(self) return ", value(inner, "number", 2), " end"];
  const change = () =>
    context.pick([
      () => statement`Derived.get = function${method()}`,
      () => statement`Base.get = function${method()}`,
      () => statement`instance.get = function${method()}`,
      () => statement`${context.pick(["Derived", "instance", "Base"])}.get = nil`,
      () =>
        statement`Derived.__index = ${context.pick(["Base", "nil", "function(_, name) return pause(Base[name]) end"])}`,
      () => statement`Derived["__" .. ("index"):lower()] = { shared = "computed", get = Base.get }`,
      () => statement`setmetatable(instance, ${context.pick(["Base", "nil", "{ __index = Derived }"])})`,
      () =>
        statement`Derived.__newindex = ${context.pick(["Base", "show", "function(t, k, v) rawset(t, k, pause(v)) end"])}`,
      () => statement`instance.shared = ${value(context, "any", 1)}`,
      () => statement`instance.v, Base.v = nil, ${context.pick(["false", "7"])}`,
      () => statement`Base[${context.between(1, 2)}] = "inherited"`,
      () => statement`instance[${context.between(1, 2)}] = ${context.pick(["nil", "5"])}`,
      () =>
        statement`Derived.get = setmetatable({}, { __call = function(_, self) return self.x, "called" end })`,
    ])();
  return statement`do
    local Base, Derived = { shared = 1 }, {}
    Base.__index, Derived.__index = Base, Derived
    setmetatable(Derived, Base)
    Base.get = function${method()}
    local instance = setmetatable(${literal(context, "record")}, Derived)
    local function use() show(instance.shared, instance.v, instance[1], instance[2]) return instance:get() end
    ${context.repeat(1, 4, () => statement`show(pcall(use)) ${change()}`)}
    show(pcall(use)) dump(instance)
    end`;
}

function proxy(context: Context) {
  const store = prefix(context, "list");
  const step = () =>
    context.pick([
      () => statement`show(proxy[${key(context)}], #proxy)`,
      () => statement`proxy[${context.between(1, 3)}] = ${value(context, "number", 1)}`,
      () => statement`for n, item in ipairs(proxy) do show(n, item) end`,
      () => statement`for n, item in pairs(proxy) do show(n, item) end`,
      () => statement`show(pcall(table.insert, proxy, 4))`,
      () => statement`show(unpack(proxy, 1, 2))`,
    ])();
  return statement`do
    local store = { unpack(${store}, 1, 3) }
    local proxy = setmetatable({}, { __index = store, __newindex = store, __len = function() return #store end, __pairs = function() return ipairs(store) end })
    ${context.repeat(1, 3, step)} dump(store)
    end`;
}

function closing(context: Context) {
  const closable = () => {
    const ending = context.pick(["", "", "pause()", 'error("in close")']);
    const name = context.name("closed");
    return `setmetatable({}, { __close = function(_, e) show("${name}", e) ${ending} end })`;
  };
  const variable = () =>
    statement`local ${context.name("guard")} <close> = ${context.chance(90) ? closable() : "nil"}`;
  return context.choose(
    [3, () => statement`do ${context.repeat(1, 2, variable)} ${block(context.inner(), true)} end`],
    [
      1,
      // Lua 5.4.4 fails to close the loop's value at a `break` that leaves a captured variable.
      () =>
        statement`for _ in next, { 1, 2 }, nil, ${closable()} do ${block(context.inner({ isInLoop: false }), true)} end`,
    ],
  );
}

export function metatableStatement(context: Context): Fragment {
  return context.choose(
    [3, () => classes(context)],
    [1, () => proxy(context)],
    [context.features.attributes && 3, () => closing(context)],
  );
}
