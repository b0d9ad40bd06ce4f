import type { Callable, Context, Kind } from "./context.js";
import { argumentsFor, call, literal, value, valueList } from "./expressions.js";
import { type Fragment, commas, expression, statement } from "./fragment.js";
import { wrongLiteral } from "./literals.js";
import { anyKind, block, scalarKind, showVariables } from "./statements.js";

export function returnStatement(context: Context): Fragment {
  const { results } = context;
  const alike = context.callables.filter((callable) =>
    results.every((kind, index) => callable.results[index] === kind),
  );
  if (alike.length > 0 && context.chance(30))
    return statement`return ${call(context, context.pick(alike), 1)}`;
  const surplus = context.chance(15) ? valueList(context, 0, 1, 1) : [];
  return statement`return ${commas([...results.map((kind) => value(context, kind, 2)), ...surplus])}`;
}

function signature(context: Context, name: string): Callable {
  return {
    name,
    parameters: context.repeat(0, 3, () => anyKind(context)),
    results: context.repeat(context.chance(85) ? 1 : 0, context.pick([1, 1, 3]), () => scalarKind(context)),
    isVararg: context.chance(20),
  };
}

/** A function from its parameter list to its `end`. */
function definition(
  context: Context,
  { parameters, results, isVararg }: Callable,
  isShort = context.chance(35),
) {
  const inner = context.inner({ results, isVararg, isInLoop: false });
  const names = parameters.map((kind) => inner.declare(kind));
  const statements = isShort ? [] : [...block(inner), ...showVariables(inner, context.between(1, 3))];
  return ["(", commas(isVararg ? [...names, "..."] : names), ")", statements, returnStatement(inner), "end"];
}

/** A function that is tried on several sets of arguments, one of which may be wrong, but never a hole in a list. */
export function testCase(context: Context): Fragment {
  const callable = signature(context, context.name("case"));
  callable.parameters.push(scalarKind(context), anyKind(context));
  const text = definition(context.inner({ room: context.between(1, 3) }), callable, false);
  const argument = (kind: Kind) =>
    ["integer", "float", "number"].includes(kind) && context.chance(6)
      ? `(${wrongLiteral(context)} or false)`
      : literal(context, kind);
  const tries = context.repeat(2, 4, () => {
    const extra = callable.isVararg ? context.repeat(0, 3, () => literal(context, "any")) : [];
    return statement`try(${commas([callable.name, ...callable.parameters.map(argument), ...extra])})`;
  });
  return statement`local function ${callable.name}${text} ${tries}`;
}

function declaredFunction(context: Context) {
  const name = context.name("func");
  const callable = signature(context, name);
  const text = definition(context, callable);
  const replacement = () => definition(context.inner({ callables: [] }), callable, true);
  const declaration = context.choose(
    [8, () => statement`local function ${name}${text}`],
    [2, () => statement`local ${name} = function${text}`],
    [2, () => statement`function ${name}${text}`],
    [
      1,
      () =>
        statement`local ${name} = function${text}\nif ${value(context, "boolean", 1)} then ${name} = function${replacement()} end`,
    ],
    [
      3,
      () => {
        callable.name = `${name}${context.pick([".", ":"])}method`;
        return statement`local ${name} = {}\nfunction ${callable.name}${text}`;
      },
    ],
  );
  const firstCall = statement`show(${call(context, callable, 1)})`;
  context.callables.push(callable);
  return statement`${declaration} ${firstCall}`;
}

function recursion(context: Context) {
  const [name, other] = [context.name("recurse"), context.name("recurse")];
  const kind = context.pick(["integer", "float", "number"] as const);
  const inner = context.inner({ isVararg: false, callables: [] });
  const total = inner.declare(kind);
  const step = value(inner, kind, 2);
  const start = value(context, kind, 1);
  // Deep enough to pass the point where tail calls go through a trampoline.
  const depth = context.pick([0, 2, 3, 3, 120]);
  const base = `if n == 0 then return ${total}${context.pick(["", ", n"])} end`;
  return context.pick([
    () => statement`local function ${name}(n, ${total}) ${base}
      return ${name}(n - 1, ${step}) end
      show(${name}(${depth}, ${start}))`,
    () => statement`local function ${name}(n, ${total}) ${base}
      return ${name}(n - 1, ${total}) + ${step} end
      show(${name}(3, ${start}))`,
    () => statement`local ${other}
      local function ${name}(n, ${total}) ${base}
      return ${other}(n - 1, ${step}) end
      function ${other}(...) return ${name}(...) end
      show(${name}(${depth}, ${start}))`,
    () => statement`local ${other} = {}
      local function ${name}(n, ${total}) ${base}
      ${other}[n] = function() return n, ${total} end
      return ${name}(n - 1, ${step}) end
      ${name}(2, ${start}) show(${other}[1]()) show(${other}[2]())`,
  ])();
}

/** Each turn of a loop has variables of its own, which the closures of that turn share. */
function closuresInLoop(context: Context) {
  const list = context.name("closures");
  const inner = context.inner({ isVararg: false });
  const index = inner.declare("integer");
  const kind = scalarKind(context);
  const initial = value(inner, kind, 1);
  const shared = inner.declare(kind);
  return statement`local ${list} = {}
    for ${index} = 1, 2 do
    local ${shared} = ${initial}
    ${list}[#${list} + 1] = function() ${shared} = ${value(inner, kind, 2)} return ${index} end
    ${list}[#${list} + 1] = function() return pause(${shared}) end
    ${statement`${shared} = ${value(inner, kind, 1)}`}
    end
    for _, closure in ipairs(${list}) do show(closure()) end`;
}

function protectedCall(context: Context) {
  const callable = signature(context, "");
  const body = expression`function${definition(context, callable, false)}`;
  const parts = argumentsFor(context, callable, 1);
  const rest = parts.length > 0 ? [", ", parts] : [];
  const raise = `error(${context.pick(['"level", 2', '"plain"', "{ tag = 'thrown' }", "nil", "42", '"bare", 0'])})`;
  return context.choose(
    [4, () => statement`show(pcall(${body}${rest}))`],
    [
      context.features.since52 && 2,
      () => statement`show(xpcall(${body}, function(e) show("handler") return e end${rest}))`,
    ],
    [1, () => statement`show(pcall(function() local function raise() ${raise} end\nraise() end))`],
    [1, () => statement`show(pcall(assert, ${commas(valueList(context, 1, 2, 1))}))`],
  );
}

function coroutine(context: Context) {
  const thread = context.name("thread");
  const inner = context.inner({ isVararg: true, isInLoop: false, results: [], room: 0 });
  const exchange = () => [
    block(inner),
    statement`show(coroutine.yield(${commas(valueList(inner, 0, 2, 1))}))`,
  ];
  const resume = () => statement`show(coroutine.resume(${commas([thread, ...valueList(context, 0, 2, 1)])}))`;
  const close =
    context.features.attributes && context.chance(40) ? statement`show(coroutine.close(${thread}))` : [];
  return statement`local ${thread} = coroutine.create(function(...) ${context.repeat(1, 2, exchange)} return ... end)
    ${context.repeat(1, 4, resume)} show(coroutine.status(${thread})) ${close}`;
}

export function functionStatement(context: Context): Fragment {
  return context.choose(
    [8, () => declaredFunction(context)],
    [2, () => recursion(context)],
    [1, () => closuresInLoop(context)],
    [3, () => protectedCall(context)],
    [1, () => coroutine(context)],
  );
}
