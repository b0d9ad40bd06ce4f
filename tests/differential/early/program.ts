import { Dice } from "./dice.js";
import type { Scope } from "./expressions.js";
import { block, handlerSetting } from "./statements.js";

/** One line of helpers that no handler can disturb: they index raw, and read no global that is nil or an object. */
export function prelude(version: string): string {
  const dice = new Dice(version, 0);
  const get = dice.since("5.0") ? "rawget" : dice.since("3.0") ? "rawgettable" : "peek";
  const rest = dice.since("2.5") ? "..." : "a, b, c, d";
  const given = dice.since("2.5") ? "arg" : "{a, b, c, d; n = 4}";
  return `
function peek(t, key)
  local k, v = next(t, nil)
  while k do if k == key then return v end k, v = next(t, k) end
end
function brief(v)
  local kind = type(v)
  if kind == "number" then return "#" .. v elseif kind == "string" then return "'" .. v .. "'" end
  if kind == "boolean" then return tostring(v) elseif kind == "table" then return "{" .. brief(${get}(v, "id")) .. "}" end
  return kind
end
function full(v)
  if type(v) ~= "table" then return brief(v) end
  return "{" .. brief(${get}(v, 1)) .. brief(${get}(v, 2)) .. brief(${get}(v, 3)) .. brief(${get}(v, 5)) .. ";" ..
    brief(${get}(v, "x")) .. brief(${get}(v, "y")) .. brief(${get}(v, "k1")) .. brief(${get}(v, "n")) .. "}"
end
function line(list, form)
  local i, out = 1, ""
  while i <= ${get}(list, "n") do out = out .. " " .. form(${get}(list, i)) i = i + 1 end
  return out
end
function show(${rest}) print(line(${given}, full)) end
function tell(${rest}) print("handler" .. line(${given}, brief)) return 5 end
function tellNil(${rest}) print("handler" .. line(${given}, brief)) end
function tellValue(name, value) print("get " .. name) return value end
function none() end
function one() return 1 end
function three() return 1, "b", 3 end
function same(a, b) return a, b end
function count(${rest}) return ${get}(${given}, "n") end
function byTens(a, b) return a < b - 9 end
function method(self, a) return a, brief(self) end
N1, N2, S1, K = 6, 2.5, "some text", none
G1, G2 = 4, "g"
L, R = {3, 1, 2}, {x = 1, k1 = "v", sub = {x = 2}, method = method}
A, B = {id = 1, x = 8, method = method}, {id = 2}
${objects(dice)}
`.replaceAll("\n", " ");
}

function objects(dice: Dice): string {
  if (dice.since("5.0"))
    return "M = {} setmetatable(A, M) setmetatable(B, M) function report(ok, e) if not ok then print(brief(e)) end end";
  const handler = dice.since("3.2")
    ? "_ERRORMESSAGE = report"
    : dice.since("3.0")
      ? "seterrormethod(report)"
      : 'setfallback("error", report)';
  const tags = dice.since("3.0") ? "T = newtag() settag(A, T) settag(B, T)" : "";
  return `function report(message) print("error " .. message) end ${handler} ${tags}`;
}

function runner(dice: Dice, name: string): string {
  if (dice.since("5.0")) return `report(pcall(${name}))`;
  return dice.since("3.1") ? `call(${name}, {}, "x")` : `dostring("${name}()")`;
}

const STRAYS =
  "end = , ; ( ) { } [ ] . : .. ... % x 1 1..2 1e function local do for in break return then not # 'open $debug";

/** Source with a token added, dropped or replaced. It stops before it does anything, if it is accepted at all. */
function faultySource(scope: Scope): string {
  const { dice } = scope;
  const tokens = block({ ...scope, depth: 1 }).match(
    /\[\[[^]*?\]\]z?\]*|"(?:\\.|[^"])*"|'[^']*'|[\w.]+|[<>=~]=|\S/g,
  )!;
  tokens.splice(dice.below(tokens.length + 1), dice.below(2), ...dice.several(0, 1, () => dice.word(STRAYS)));
  const source = `error("accepted")${dice.pick([" ", "\n"])}${tokens.join(" ")}`;
  const quoted = `"${source.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
  return dice.since("5.0") ? `report(loadstring(${quoted}, "=text"))` : `show(dostring(${quoted}))`;
}

/** What follows the prelude. It is the same for the same version and seed. */
export function randomProgram(version: string, seed: number): string {
  const dice = new Dice(version, seed);
  const scope: Scope = { dice, locals: [], outer: [], depth: 0 };
  let count = 0;
  const testCase = (): string => {
    const name = `case${++count}`;
    const setting = dice.oneIn(2) ? dice.several(1, 3, () => handlerSetting(dice)).join("\n") : "";
    return `function ${name}()\n${setting}\n${block(scope)}\nend\n${runner(dice, name)}`;
  };
  return [...dice.several(3, 4, testCase), dice.oneIn(2) ? faultySource(scope) : "", ""].join("\n");
}
