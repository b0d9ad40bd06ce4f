// Library functions under the names that real code gives them, with the alias or the original replaced later.
import type { Context } from "./context.js";
import { type Fragment, commas, expression, statement } from "./fragment.js";
import { floatLiteral, integerLiteral, stringLiteral, wrongLiteral } from "./literals.js";

/** A use of each function, which stands for `F`. `n` is a number, `s` a string and `t` a list. */
const uses: Record<string, string[]> = {
  "math.abs": ["show(F(n) + 1)", "show(F(-n), F(n - 3))"],
  "math.floor": ["show(F(n / 2) * 2)", "show(t[F(n)])"],
  "math.ceil": ["show(F(n / 2))"],
  "math.sqrt": ["show(F(n * n) + 0.5)"],
  "math.min": ["show(F(n, 2), F(1.0, n, 1))"],
  "math.max": ["show(F(n, 2) - 1)", "show(F(unpack(t)))"],
  "math.fmod": ["show(F(n, 3))"],
  "string.byte": ["show((F(s, turn)))", "show(F(s, 1, -1))", "show(F(s))", "show(s:byte(turn))"],
  "string.char": ["show(F(64 + turn))", "show(F(97, turn) .. s)"],
  "string.sub": ["show(F(s, turn, turn))", "show(F(s, -turn))", "show(s:sub(2, turn) == 'b')"],
  "string.len": ["show(F(s) + s:len())"],
  "string.find": ["show(F(s, 'b', turn, true))", "show((s:find('%a')))"],
  "string.format": ["show(F('%s:%d', s, turn))"],
  "string.rep": ["show(F(s, turn))"],
  "table.insert": ["F(t, n) show(#t)", "F(t, 1, turn) show(t[1])"],
  "table.remove": ["show((F(t)), #t)", "t[#t + 1] = turn show(F(t, 1))"],
  "table.concat": ["show(F(t, s))"],
  unpack: ["show(F(t))", "local a, b = F(t, turn) show(a, b)"],
  type: ["show(F(n) == 'number', F(s))", "if F(t) ~= 'table' then show(0) end"],
  assert: ["show(F(n, s))", "F(turn < 2, 'late')", "local kept = F(t[turn]) show(kept)"],
  select: ["show(F('#', ...), (F(turn, ...)))", "show(F(-1, n, s))"],
  ipairs: ["for i, item in F(t) do show(i, item) end"],
  pairs: ["for key, item in F({ n }) do show(key, item) end"],
  next: ["show(F({}) == nil, F({ n }))", "for key, item in F, { s } do show(key, item) break end"],
  rawget: ["show(F(t, turn), F({ x = n }, 'x'))"],
  rawset: ["F(t, turn, n) show(t[turn])"],
  rawequal: ["show(F(n, 1), F(t, t))"],
  tostring: ["show(F(turn) .. F(s))"],
  tonumber: ["show(F(s), F(n))"],
  setmetatable: ["show(F({}, { __index = t })[1])", "show(getmetatable(F({}, nil)))"],
  getmetatable: ["show(F(t), F(setmetatable({}, t)) == t)"],
  pcall: ["show(F(error, s))", "show(F(function() return n + 1 end))"],
  error: ["if turn == 2 then F('raised') end", "if turn == 2 then F({ tag = 'raised' }, 2) end"],
};

/** As an iterator's maker or as an iterator, each of these still ends its loop. */
const replacements = [
  "function() return pause(next, { 7 }) end",
  "function() show('replaced') return next, {} end",
  "function(...) show('wrapped') return ORIGINAL(...) end",
  "setmetatable({}, { __call = function(_, ...) return ORIGINAL(...) end })",
  "ORIGINAL",
  "nil",
];

function binding(context: Context, path: string, alias: string): [header: string, callee: string] {
  const [library, member] = path.includes(".") ? path.split(".") : ["_G", path];
  return context.choose<[string, string]>(
    [6, () => [`local ${alias} = ${path}`, alias]],
    [4, () => [`local ${alias} = compat and compat.${member} or ${path}`, alias]],
    [
      2,
      () => [`local ${alias} = ${context.pick([`${library}.missing or ${path}`, `${path} or show`])}`, alias],
    ],
    [
      2,
      () => [
        `local ${library} = ${context.pick(["", `compat and compat.${library} or `])}${library}`,
        `${library}.${member}`,
      ],
    ],
    [1, () => [`local library = ${library} local ${alias} = library.${member}`, alias]],
    [1, () => [`local first = ${path} local ${alias} = first`, alias]],
    [
      1,
      () => [`local ${alias} if compat then ${alias} = compat.${member} else ${alias} = ${path} end`, alias],
    ],
    [1, () => [`local ${alias} do ${alias} = ${path} end`, alias]],
    [1, () => [`local tools = { ${member} = ${path} }`, `tools.${member}`]],
    [1, () => [`global_${member} = ${path}`, `global_${member}`]],
    [3, () => ["", path]],
  );
}

export function aliasProgram(context: Context): Fragment {
  const paths = [...new Set(context.repeat(1, 3, () => context.pick(Object.keys(uses))))];
  const functions = paths.map((path, index) => {
    const member = path.split(".").at(-1)!;
    // The name of one library function may hold another.
    const [header, callee] = binding(
      context,
      path,
      context.pick([member, member, member, `alias${index}`, `${["abs", "floor", "byte"][index]}`]),
    );
    const replacement = () => context.pick(replacements).replaceAll("ORIGINAL", `originals[${index + 1}]`);
    return { path, member, header, callee, replacement };
  });
  const edit = () => {
    const { path, callee, replacement } = context.pick(functions);
    const [library, member] = path.includes(".") ? path.split(".") : ["_G", path];
    return context.choose(
      [4, () => statement`${callee} = ${replacement()}`],
      [4, () => statement`_G.${path} = ${replacement()}`],
      [1, () => statement`_G.${library}[same("${member}")] = ${replacement()}`],
      [library !== "_G" && 1, () => statement`_G.${library} = { ${member} = ${replacement()} }`],
      [library === "string" && 2, () => statement`getmetatable("").__index = _G.string`],
    );
  };
  const compat = context.chance(25)
    ? `{ ${functions.map(({ member, replacement }) => `${member} = ${replacement()}`).join(", ")} }`
    : "nil";
  const argument = (make: (context: Context) => string) =>
    expression`${context.chance(4) ? `(${wrongLiteral(context)})` : make(context)}`;
  const probe = () => {
    const values = [argument(context.pick([integerLiteral, floatLiteral])), argument(stringLiteral)];
    return statement`probes[#probes + 1] = function() return use(${commas(values)}, { 3, 1.5, 2 }, 4, nil) end`;
  };
  const body = functions.map(
    ({ path, callee }) => statement`${context.pick(uses[path]).replace(/\bF\b/g, callee)}`,
  );
  const edits = context.repeat(0, 3, () => statement`edits[#edits + 1] = function() ${edit()} end`);
  return statement`local originals = { ${commas(paths)} }
    local compat = ${context.pick([compat, `same(${compat})`])}
    ${context.chance(15) ? statement`pcall(function() ${edit()} end)` : []}
    ${functions.map(({ header }) => statement`${header}`)}
    local function use(n, s, t, ...) for turn = 1, 2 do ${body} ${context.chance(30) ? "meddle()" : ""} end end
    local probes, edits = {}, {}
    ${context.repeat(2, 2, probe)} ${edits} churn(probes, edits)`;
}
