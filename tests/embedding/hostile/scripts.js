// Random scripts that never end, and keep all that they get.
import fc from "fast-check";

const POOLS = { texts: 23, counts: 12, tables: 18, functions: 15, objects: 7, patterns: 7 };

const value = fc.oneof(
  ...Object.entries(POOLS).map(([pool, size]) =>
    fc.integer({ min: 1, max: size }).map((index) => `${pool}[${index}]`),
  ),
);

/** `f` is a library function, and `a` to `d` are values. */
const operations = [
  ...["..", "+", "*", "^", "<", "=="].map((operator) => `return a ${operator} b`),
  `return #a`,
  `return a[b]`,
  `a[b] = c`,
  `local t = {} t[texts[4]:sub(1, 1e5 + turn)] = a return t`,
  `return texts[1]:sub(turn, turn + 1e4), texts[1]:match("x*", 99e4)`,
  `a[turn] = b`,
  `return a(b, c)`,
  `for key in pairs(a) do end`,
  `for key in ipairs(a) do end`,
  `for key in a, b do end`,
  `return setmetatable({ a }, b)`,
  `local co = coroutine.create(a) coroutine.resume(co, b) return co`,
  `local co = coroutine.wrap(a) co(b) return co`,
  `return xpcall(a, b, c)`,
  `local function again() promise["then"](again, again) return a end again()`,
  `return map:forEach(a)`,
  `return objects[6] .. a`,
  `floats[1] = a`,
  `return f((table.unpack or unpack)(tables[2]))`,
];

const endings = [
  `for turn = 1, math.huge do kept[turn] = { pcall(step, turn) } end`,
  `for turn = 1, math.huge do pcall(step, turn) end`,
  `pcall(step, 1) return a`,
  `pcall(step, 1) error(a)`,
];

/** Most arguments are of the wrong type, so a script first looks for some that its function takes. */
function source({ name, tries, operation, ending }) {
  const candidates = tries.map((values) => `{ ${values.join(", ")} }`).join(",");
  const call = `return f((table.unpack or unpack)(values))`;
  return `local f, a, b, c, values = library[${JSON.stringify(name)}]
    local function step(turn) ${operation ?? call} end
    kept = {}
    for _, each in ipairs { ${candidates} } do
      values, a, b, c = each, each[1], each[2], each[3]
      if pcall(step, 0) then break end
    end
    ${ending}`;
}

export function randomScripts(names, seed, count) {
  const parts = fc.record({
    tries: fc.array(fc.array(value, { minLength: 1, maxLength: 3 }), { minLength: 24, maxLength: 24 }),
    operation: fc.option(fc.constantFrom(...operations), { freq: 2, nil: undefined }),
    ending: fc.constantFrom(endings[0], endings[0], endings[0], ...endings),
  });
  return fc
    .sample(fc.noBias(parts), { seed, numRuns: count })
    .map((each, index) => source({ ...each, name: names[(seed + index) % names.length] }));
}
