// Library calls whose results are printed and not used again.
import type { Context } from "./context.js";
import { operand, prefix, value } from "./expressions.js";
import { type Fragment, type Part, commas, expression, statement } from "./fragment.js";
import { stringLiteral, wrongLiteral } from "./literals.js";

const patternClasses =
  ". %a %d %s %w %p %l %u %x %S %W a b l o , = %. %% [a-c] [^,] [%w_] [^%s=] []x] [a%-z]".split(" ");

function pattern(context: Context) {
  const single = () => context.pick(patternClasses) + context.pick(["", "", "", "*", "+", "+", "-", "?"]);
  const item = () =>
    context.choose(
      [24, single],
      [8, () => `(${context.repeat(1, 2, single).join("")})`],
      [3, () => context.pick(["()", "%b()", "%f[%w]", "%f[%W]", "(.)%1"])],
      [1, () => context.pick(["(", ")", "[a", "%", "%2", "^", "$"])],
    );
  const items = context.repeat(context.chance(95) ? 1 : 0, 3, item).join("");
  return `"${context.chance(15) ? "^" : ""}${items}${context.chance(12) ? "$" : ""}"`;
}

function format(context: Context) {
  const directives = context.repeat(1, 2, () => {
    const width = context.pick(["", "", "", "5", "-8", "12"]);
    const signed = context.pick(["", "", "+", "0"]) + width.replace("-", "");
    const precision = context.pick(["", ".0", ".2", ".3", ".14", ".20"]);
    // Before 5.3, a number that no integer holds converts as the processor sees fit.
    const integer = () =>
      context.features.integers ? operand(context, "integer", 1) : context.between(0, 999);
    return context.choose<[string, Part]>(
      [3, () => [`%${context.pick([signed, width])}d`, integer()]],
      [2, () => [`%${context.pick([width, "08", "#"])}${context.pick(["x", "X", "o"])}`, integer()]],
      [4, () => [`%${signed}${precision}${context.pick(["f", "g", "e"])}`, operand(context, "number", 1)]],
      [2, () => [`%${width}${context.pick(["", ".2"])}s`, value(context, "string", 1)]],
      [1, () => ["%s", value(context, "number", 1)]],
      [context.features.integers && 1, () => ["%q", value(context, context.pick(["string", "number"]), 1)]],
      [context.features.integers && 1, () => ["%a", value(context, "number", 1)]],
    );
  });
  const text = directives.map(([directive]) => directive).join(context.pick(["|", "|%%|"]));
  return [`"${text}"`, ...directives.map(([, argument]) => argument)];
}

function signatures(context: Context): [name: string, makeArguments: () => Part[]][] {
  const text = () => value(context, "string", 1);
  const number = () => operand(context, "number", 1);
  const anything = () => value(context, "any", 1);
  const position = () =>
    context.features.integers && context.chance(20) ? operand(context, "integer", 0) : context.between(-4, 6);
  const optional = (make: () => Part) => context.repeat(0, 1, make);
  const replacement = () =>
    context.pick([
      '"-"',
      '"%0%0"',
      '"<%1>"',
      '"%%"',
      '""',
      "7",
      '{ a = "A", b = false, l = 1.5 }',
      "string.upper",
      "function(a, b) return b end",
    ]);
  const packFormat = () =>
    `"${context.pick(["<", ">"])}${context.pick(["b", "B", "i2", "I3", "i4", "I4", "i7", "j"])}"`;
  const since53: ReturnType<typeof signatures> = [
    ["math.type", () => [anything()]],
    ["math.tointeger", () => [value(context, "number", 1)]],
    ["math.ult", () => [operand(context, "integer", 1), operand(context, "integer", 1)]],
    ["string.pack", () => [packFormat(), operand(context, "integer", 1)]],
    ["string.unpack", () => [packFormat(), expression`(${text()} .. "\\255\\1\\128\\0\\7\\200\\9\\250")`]],
    ["utf8.char", () => [expression`${value(context, "integer", 1)} & 0xfffff`]],
    ["utf8.len", () => [text()]],
    ["rawlen", () => [prefix(context, "list")]],
  ];
  return [
    ["string.format", () => format(context)],
    ["string.format", () => format(context)],
    ["string.find", () => [text(), pattern(context), ...optional(position)]],
    ["string.find", () => [text(), stringLiteral(context), position(), "true"]],
    ["string.match", () => [text(), pattern(context), ...optional(position)]],
    [
      "string.gsub",
      () => [text(), pattern(context), replacement(), ...optional(() => context.between(0, 2))],
    ],
    ["string.byte", () => [text(), ...context.repeat(0, 2, position)]],
    ["string.sub", () => [text(), ...context.repeat(1, 2, position)]],
    ["string.rep", () => [text(), context.between(-1, 3), ...optional(() => '","')]],
    ["string.len", () => [text()]],
    [
      "string.char",
      () => context.repeat(0, 2, () => (context.chance(80) ? context.between(0, 256) : position())),
    ],
    ["table.concat", () => [prefix(context, "list"), ...optional(() => '", "')]],
    ["tostring", () => [anything()]],
    ["tonumber", () => [anything()]],
    ["tonumber", () => [stringLiteral(context), context.pick([2, 10, 16, 36])]],
    ["type", () => optional(anything)],
    ["select", () => [position(), anything(), anything()]],
    ["rawequal", () => [anything(), anything()]],
    ["math.fmod", () => [number(), number()]],
    ...["floor", "ceil", "abs", "modf", "sqrt"].map((name) => [`math.${name}`, () => [number()]] as never),
    ...["min", "max"].map((name) => [`math.${name}`, () => context.repeat(1, 3, number)] as never),
    ...(context.features.integers ? since53 : []),
  ];
}

/** The optimiser knows library functions by name, so they are also reached by alias, and replaced. */
function libraryCall(context: Context) {
  const [name, makeArguments] = context.pick(signatures(context));
  const parts = makeArguments();
  const wrong = wrongLiteral(context);
  const overflowsInt = !context.features.integers && /\w{9}|e\d|\/|huge/.test(wrong);
  if (context.chance(4) && !overflowsInt) parts.splice(context.between(0, parts.length), 1, wrong);
  const list = commas(parts);
  const [library, method] = name.split(".");
  const attempt = (call: Part) =>
    context.chance(50)
      ? statement`show(${call})`
      : statement`show(pcall(function(...) return (${call}) end))`;
  return context.choose(
    [8, () => attempt([name, "(", list, ")"])],
    [
      library === "string" && parts.length > 0 && 8,
      () => attempt(["(", parts[0], `):${method}(`, commas(parts.slice(1)), ")"]),
    ],
    [3, () => statement`do local alias = ${name} ${attempt(["alias(", list, ")"])} end`],
    [
      1,
      () => statement`do local original = ${name}
        for _ = 1, 2 do ${attempt([name, "(", list, ")"])} ${name} = function() return 1, 2 end end
        ${name} = original end`,
    ],
  );
}

export function libraryStatement(context: Context): Fragment {
  const piece = () => operand(context, context.pick(["number", "number", "string"]), 1);
  const rounded = () => `math.${context.pick(["sin", "cos", "exp", "log", "atan"])}`;
  return context.choose(
    [14, () => libraryCall(context)],
    [3, () => statement`show(${piece()} .. ${context.chance(50) ? piece() : ['"|" .. ', piece()]})`],
    [
      1,
      () =>
        statement`for a, b in (${value(context, "string", 1)}):gmatch(${pattern(context)}) do show(a, b) end`,
    ],
    [1, () => statement`show(("%.6g"):format(${rounded()}(${value(context, "number", 1)})))`],
    [
      1,
      () => statement`show(("%.6g"):format(${value(context, "number", 1)} ^ ${value(context, "number", 1)}))`,
    ],
  );
}
