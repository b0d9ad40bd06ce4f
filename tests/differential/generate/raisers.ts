// Errors that pass through several functions on their way to `pcall`, which the compiler may return and not throw.
import type { Context } from "./context.js";
import { type Fragment, statement } from "./fragment.js";

const raises = [
  'if n < 0 then error("negative") end',
  'if n < 0 then error("blamed", 2) end',
  "if n < 0 then error({ tag = 'thrown' }) end",
  "if n < 0 then return error() end",
  'assert(n >= 0, "asserted")',
  "n = assert(n >= 0 and n)",
  "n = n + (n < 0 and {} or 0)",
];

const results = ["return n", "return n, n + 1", "return pause(n)", "return", "return n / 2"];

/** Ways for a function to call the one before it, which stands for `CALL`. */
const uses = [
  "CALL return n",
  "local m = CALL return m",
  "local m, k = CALL return m, k",
  "total = total + CALL return total",
  "total = CALL * total - CALL return total",
  "holder.x = CALL return holder.x",
  "holder[n] = (CALL) return holder[n]",
  "return CALL",
  "return (CALL), show(n)",
  "return show(n) + CALL",
  "for _ in ipairs({ 1, 2 }) do CALL n = n - 1 end",
  "for m in function(_, done) if not done then local m = CALL return m end end do show(m) end",
  "local m = setmetatable({}, { __index = function() local m = CALL return m end }).x return m",
  "table.sort({ 1, 2 }, function() CALL end)",
  "local m = coroutine.wrap(function() local m = CALL return m end)() return m",
  "local ok, m = pcall(function() CALL end) show(ok, m) local k = CALL return k",
];

export function raisingStatement(context: Context): Fragment {
  const { since52, attributes } = context.features;
  const guard = 'local guard <close> = setmetatable({}, { __close = function(_, e) show("closed", e) end })';
  const result = context.pick(results);
  // The reference cannot yield inside `table.sort`, and `wrap` would take the yield for itself.
  const fitting = uses.filter((use) => !result.includes("pause") || !/sort|wrap/.test(use));
  const names = context.repeat(2, 4, () => context.name("check"));
  const callers = names.slice(1).map((name, index) => {
    const use = context.pick(fitting).replaceAll("CALL", `${names[index]}(n)`);
    return statement`local function ${name}(n) ${attributes && context.chance(15) ? guard : ""}\n${use} end`;
  });
  const attempt = (n: number) => {
    const handler = context.pick(["show", "function(e) return show('handled', e) end", "type"]);
    return since52 && context.chance(40)
      ? statement`show(xpcall(${names.at(-1)!}, ${handler}, ${n}))`
      : statement`show(pcall(${names.at(-1)!}, ${n}))`;
  };
  return statement`do local total, holder = 1, {}
    local function ${names[0]}(n) total = total + 1 ${context.pick(raises)}\n${result} end
    ${callers} ${[2, 0, -1].map(attempt)} show(total) dump(holder) end`;
}
