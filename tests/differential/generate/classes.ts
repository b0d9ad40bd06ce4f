// Class hierarchies in the idioms of real code. The driver's `churn` applies a few edits in many orders, and after
// each looks through the same sites again, so that whatever a site has remembered is put to the test.
import type { Context } from "./context.js";
import { type Fragment, type Part, commas, expression, statement } from "./fragment.js";

const fields = ["x", "y", "z"];
const fieldValues = ["1", "2", "0.5", "2.0", "(-3)", '"7"', "false", "nil", "4611686018427387904"];

/** A method calls only those before it, so that no edit can make a call recurse. */
const methods = ["first", "second", "third"];

interface Hierarchy {
  context: Context;
  classes: string[];
  objects: string[];
}

function term({ context, classes }: Hierarchy, level: number, parent?: string): Part {
  const lower = () => methods[context.between(0, level - 1)];
  return context.choose<Part>(
    [5, () => `(self.${context.pick(fields)} or 0)`],
    [1, () => `self.${context.pick(["x", "shared"])}`],
    [2, () => "n"],
    [2, () => context.between(1, 99)],
    [level > 0 && 6, () => `self:${lower()}(n)`],
    [level > 0 && 1, () => `${context.pick(classes)}.${lower()}(self, 2)`],
    [level > 0 && parent !== undefined && 2, () => `${parent}.${lower()}(self, n + 1)`],
    [1, () => context.pick(["pause(n)", "meddle()"])],
  );
}

/** From the parameter list to the `end`. */
function methodBody(hierarchy: Hierarchy, level: number, parameters: string, parent?: string): Part {
  const { context } = hierarchy;
  const part = () => expression`${term(hierarchy, level, parent)}`;
  const store = context.chance(30) ? statement`self.${context.pick(fields)} = ${part()}` : [];
  const result = context.chance(40) ? part() : expression`${part()} + ${part()}`;
  return [`(${parameters})`, store, " return ", result, " end"];
}

function initialFields(context: Context) {
  const chosen = fields.filter((name) => name === "x" || context.chance(50));
  if (context.chance(25)) chosen.reverse();
  return chosen.map((name) => `${name} = ${name === "x" ? "n" : context.pick(fieldValues)}`);
}

/** Makes the table `self`, gives it `metatable` at some point, and returns it. */
function construction(context: Context, metatable: string, parent?: string) {
  const entries = initialFields(context);
  const literal = `{ ${entries.join(", ")} }`;
  const stores = entries.map((entry) => statement`self.${entry}`);
  const attach = `setmetatable(self, ${metatable})`;
  return context.choose(
    [4, () => statement`return setmetatable(${literal}, ${metatable})`],
    [4, () => statement`local self = setmetatable({}, ${metatable}) ${stores} return self`],
    [2, () => statement`local self = ${literal} return ${attach}`],
    [1, () => statement`local self = {} ${stores} ${attach} if n > 1 then self.z = n end return self`],
    [1, () => statement`local meta = ${metatable} kept = meta return setmetatable(${literal}, meta)`],
    [parent !== undefined && 4, () => statement`local self = ${parent!}.new(n) ${stores} return ${attach}`],
  );
}

function declaration(context: Context, name: string, parent: string | undefined, other: string) {
  const local = context.chance(85) ? "local " : "";
  if (!parent) return statement`${local}${name} = { tag = "${name}", shared = 10 }`;
  const own = `{ tag = "${name}" }`;
  const start = `${local}${name} =`;
  return context.choose(
    [5, () => statement`${start} setmetatable(${own}, { __index = ${parent} })`],
    [3, () => statement`${start} ${own} setmetatable(${name}, { __index = ${parent} })`],
    [3, () => statement`${parent}.__index = ${parent} ${start} setmetatable(${own}, ${parent})`],
    [1, () => statement`${start} {} for key, item in next, ${parent} do ${name}[key] = item end`],
    [1, () => statement`${start} ${parent}.new(5)`],
    [
      1,
      () => statement`${start} setmetatable(${own}, {
        __index = function(_, key) return rawget(${parent}, key) or rawget(${other}, key) end })`,
    ],
  );
}

function classDefinition(hierarchy: Hierarchy, name: string): Fragment {
  const { context, classes } = hierarchy;
  const parent = classes.length > 0 ? context.pick([classes.at(-1)!, ...classes]) : undefined;
  const declared = declaration(context, name, parent, classes[0]);
  classes.push(name);
  const [setup, metatable] = context.pick([
    ["", `{ __index = ${name} }`],
    ["", `{ __index = ${name} }`],
    [`${name}.__index = ${name}`, name],
    [`${name}.__index = ${name}`, name],
    [`local meta${name} = { __index = ${name} }`, `meta${name}`],
    ["", `{ __index = ${name}, __call = ${name}.first }`],
  ]);
  const constructor = context.chance(12)
    ? statement`function ${name}:create(object) setmetatable(object, self) self.__index = self return object end
      function ${name}.new(n) return ${name}:create({ x = n }) end`
    : statement`${setup} function ${name}.new(n) ${construction(context, metatable, parent)} end`;
  const definitions = methods.flatMap((method, level) =>
    !parent || context.chance(35)
      ? statement`function ${name}:${method}${methodBody(hierarchy, level, "n", parent)}`
      : [],
  );
  return statement`${declared} ${constructor} ${definitions}`;
}

function edit(hierarchy: Hierarchy): Fragment {
  const { context, classes, objects } = hierarchy;
  const [someClass, object] = [() => context.pick(classes), () => context.pick(objects)];
  const holder = () => (context.chance(60) ? someClass() : object());
  const metatable = () =>
    context.pick([`getmetatable(${object()})`, `getmetatable(${holder()})`, someClass(), "(kept or {})"]);
  const store = (table: string, key: string, stored: Part) =>
    context.choose(
      [6, () => statement`do ${table}.${key} = ${stored} end`],
      [2, () => statement`do ${table}[same("${key}")] = ${stored} end`],
      [1, () => statement`rawset(${table}, "${key}", ${stored})`],
    );
  const level = context.between(0, methods.length - 1);
  const method = () => expression`function${methodBody(hierarchy, level, "self, n")}`;
  const indexer = () =>
    context.pick([
      someClass(),
      someClass(),
      object(),
      "nil",
      `function(_, key) return pause(rawget(${classes[0]}, key)) end`,
      "{ shared = 0.5, 'inherited' }",
    ]);
  const newMetatable = () =>
    context.pick([`{ __index = ${someClass()} }`, `{ __index = ${indexer()} }`, metatable(), "nil", "{}"]);
  const setter = () =>
    context.pick(["nil", "{}", "function(t, k, v) show(k) rawset(t, k, pause(v)) end", "function() end"]);
  const event = () => context.pick(["__add", "__call", "__len", "__eq", "__lt", "__concat", "__unm"]);
  const { since52 } = context.features;
  return context.choose(
    [6, () => store(holder(), methods[level], method())],
    [3, () => store(holder(), methods[level], context.pick(["nil", "nil", "nil", "false"]))],
    [4, () => store(holder(), context.pick([...fields, "shared"]), context.pick(fieldValues))],
    [6, () => store(metatable(), "__index", indexer())],
    [3, () => store(metatable(), "__newindex", setter())],
    [2, () => store(metatable(), event(), context.pick(["nil", "function() return pause(8) end"]))],
    [1, () => store(metatable(), "__metatable", context.pick(["nil", "{}"]))],
    [since52 && 1, () => store(metatable(), "__mode", '"k"')],
    [6, () => statement`setmetatable(${holder()}, ${newMetatable()})`],
    [1, () => statement`setmetatable(${metatable()}, { __index = { __index = ${someClass()} } })`],
    [4, () => statement`${object()} = ${someClass()}.new(${context.pick(["1", "2", "1.5", "3.0"])})`],
    [1, () => statement`${holder()}[1] = ${context.pick(["nil", "6"])}`],
    [1, () => statement`kept = getmetatable(${holder()})`],
    [1, (table = object()) => statement`for key in next, ${table} do ${table}[key] = nil end`],
    [
      1,
      (table = someClass()) => statement`for key, item in next, ${classes[0]} do
        if type(item) == "function" and key ~= "new" and not key:find("^__") then rawset(${table}, key, item) end end`,
    ],
  );
}

function probe({ context, classes, objects }: Hierarchy): Fragment {
  const object = () => context.pick(objects);
  const [method, field] = [() => context.pick(methods), () => context.pick([...fields, "shared"])];
  const operations = ["A + 1", "A(1)", "#A", "A == B", "A < B", 'A .. ""', "-A"];
  const operation = () => context.pick(operations).replace("A", object()).replace(/B$/, object());
  return context.choose(
    [5, () => statement`return ${object()}:${method()}(1), ${object()}.${field()}`],
    [2, () => statement`return ${object()}:${method()}(2)`],
    [
      5,
      () => statement`for _, each in ipairs({ ${commas(objects)} }) do
        show(each.${field()}, each.tag, each:${method()}(1)) end`,
    ],
    [
      3,
      () => statement`local each, total = ${object()}, 0
        for n = 1, 3 do total = total + each:${method()}(n) ${context.pick(["", "meddle()"])} end return total`,
    ],
    [
      2,
      (name = field()) => statement`local each = ${object()} local before = each.${name}
        each.${name} = ${context.pick(["nil", "4", "(before or 0) + 0.5", "meddle()"])}
        return before, each.${name}, rawget(each, "${name}")`,
    ],
    [2, () => statement`return ${object()}[same("${field()}")], ${object()}[1], ${object()}.${method()}`],
    [
      2,
      () =>
        statement`local made = ${context.pick(classes)}.new(2) return made.${field()}, made:${method()}(1)`,
    ],
    [2, () => statement`return ${operation()}`],
    [
      1,
      () => statement`local one, other = getmetatable(${object()}), getmetatable(${object()})
        return one == other, one == kept, ({ [one] = true })[other], rawget(one, "__index")`,
    ],
    [1, () => statement`dump(${context.pick([object(), `getmetatable(${object()}) or {}`])})`],
  );
}

export function classProgram(context: Context): Fragment {
  const hierarchy: Hierarchy = { context, classes: [], objects: [] };
  const names = ["Base", "Middle", "Leaf", "Twig"].slice(0, context.pick([1, 2, 2, 3, 3, 4]));
  const definitions = names.map((name) => classDefinition(hierarchy, name));
  hierarchy.objects = ["one", "two", "three"].slice(0, context.between(2, 3)).map((name) => `${name}Object`);
  const instances = hierarchy.objects.map(
    (_, n) => `${context.pick([names.at(-1), ...names])}.new(${n + 1})`,
  );
  const list = (name: string, low: number, high: number, make: typeof edit) =>
    context.repeat(low, high, () => statement`${name}[#${name} + 1] = function() ${make(hierarchy)} end`);
  const body = statement`local kept ${definitions}
    local ${commas(hierarchy.objects)} = ${commas(instances)}
    local probes, edits = {}, {}
    ${list("probes", 1, 3, probe)} ${list("edits", 2, 5, edit)}
    churn(probes, edits)`;
  // At the top level a class is made once, which an optimiser may rely on.
  return context.chance(70) ? body : statement`local function define() ${body} end try(define) try(define)`;
}
