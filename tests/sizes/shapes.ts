const times = (count: number, piece: (index: number) => string, separator = "") =>
  Array.from({ length: count }, (_, index) => piece(index + 1)).join(separator);

const record = (index: number) =>
  `{ id = ${index}, name = "item number ${index}", weight = ${index}.5, tags = { "a", "b" }, on = true },\n`;
const sum = (count: number) => (count * (count + 1)) / 2;

interface Shape {
  count: number;
  source(count: number): string;
  output(count: number): string | number;
}

/** Programs that grow along one dimension, as generated code and data files do. */
export const shapes: Record<string, Shape> = {
  "a data file of 20 MB": {
    count: 220_000,
    source: (count) => `local t = {\n${times(count, record)}}\nprint(#t, t[#t].weight, t[7].tags[2])`,
    output: (count) => `${count}\t${count}.5\tb`,
  },
  "a data file with a computed value": {
    count: 5000,
    source: (count) =>
      `local t = {\n${times(count, record)} math.pi // 1, n = #"abc" } print(#t, t[#t], t.n)`,
    output: (count) => `${count + 1}\t3.0\t3`,
  },
  "a data file whose records name variables": {
    count: 1000,
    source: (count) =>
      `RED = 2 local function v(x) return x end
       local t = {${times(count, (index) => `{ id = v(${index}), colour = RED, size = { 1, 2 } },\n`)}}
       print(#t, t[#t].id, t[1].colour)`,
    output: (count) => `${count}\t${count}\t2`,
  },
  "a data file of keyed records": {
    count: 12_000,
    source: (count) =>
      `local t = {${times(count, (index) => `["item ${index}"] = ${record(index)}`)} ["item 11000"] = -0.0, ... }
       print(t["item ${count}"].id, t["item 11000"], #t)`,
    output: (count) => `${count}\t-0.0\t0`,
  },
  "a data file of calls and stores": {
    count: 8000,
    source: (count) =>
      `local t, n = {}, 0 function Entry(entry) n = n + entry.weight entry.tags[1] = n end
       ${times(count, (index) => `Entry${record(index).slice(0, -2)} t[${index}] = { -${index}, { 1.0 }, [0] = "\\0\\255" }\n`)}
       local last = { name = "last" } print(n, t[${count}][1], t[${count}][2][1], #t[${count}][0], last.name)`,
    output: (count) => `${sum(count) + count / 2}.0\t-${count}\t1.0\t2\tlast`,
  },
  "string keys": {
    count: 100_000,
    source: (count) =>
      `local t = {${times(count, (index) => `key${index} = ${index},\n`)}}
       local total = 0 for _, value in pairs(t) do total = total + value end print(total, t.key7)`,
    output: (count) => `${sum(count)}\t7`,
  },
  "string keys, assigned one by one": {
    count: 3000,
    source: (count) =>
      `local t = {}\n${times(count, (index) => `t["key${index}"] = ${index}\n`)}
       local total = 0 for _, value in pairs(t) do total = total + value end print(total)`,
    output: sum,
  },
  elseif: {
    count: 10_000,
    source: (count) =>
      `local function f(x) if ${times(count, (index) => `x == ${index} then return -${index}`, "\nelseif ")} end end
       print(f(${count}), coroutine.wrap(f)(2))`,
    output: (count) => `-${count}\t-2`,
  },
  additions: {
    count: 10_000,
    source: (count) => `local function f(x) return ${times(count, () => "x", " + ")} end print(f(2), f(0.5))`,
    output: (count) => `${2 * count}\t${count / 2}.0`,
  },
  "additions in the main function": {
    count: 3000,
    source: (count) => `x = 1 print(${times(count, (index) => `x + ${index}`, " + ")})`,
    output: (count) => count + sum(count),
  },
  "method calls": {
    count: 10_000,
    source: (count) =>
      `local o = { n = 0 } function o:add(k) self.n = self.n + k return self end
       local function f() return o${times(count, (index) => `:add(${index})\n`)} end
       f() print(coroutine.wrap(f)().n)`,
    output: (count) => 2 * sum(count),
  },
  fields: {
    count: 3000,
    source: (count) =>
      `local t = { n = 5 } t.t = t function t${".t".repeat(count)}.f() end print(t${".t".repeat(count)}.n)`,
    output: () => 5,
  },
  alternatives: {
    count: 3000,
    source: (count) =>
      `local function f(x) if ${times(count, (index) => `x == ${index}`, " or ")} then return "found" end return nil end
       print(f(${count}), f(0))`,
    output: () => "found\tnil",
  },
  labels: {
    count: 5000,
    source: (count) =>
      `local n = 0 while true do
       ${times(count, (index) => `if n > ${1.5 * count} then break end goto l${index} n = -1 ::l${index}:: n = n + 1\n`)}
       goto l2 end print(n)`,
    output: (count) => 1.5 * count + 1,
  },
  functions: {
    count: 300,
    source: (count) =>
      `local t = {} ${times(count, (index) => `t[${index}] = function(x) return tostring(x + ${index}) .. "" end\n`)}
       print(t[${count}](1))`,
    output: (count) => count + 1,
  },
  "nested closures": {
    count: 60,
    source: (count) =>
      `local f = ${times(count, (index) => `function(a${index}) a${index} = tonumber(a${index}) return `)}
       ${times(count, (index) => `a${index}`, " + ")} ${"end ".repeat(count)}
       for i = 1, ${count} do f = coroutine.wrap(f)(i) end print(f)`,
    output: sum,
  },
  "nested loops": {
    count: 45,
    source: (count) =>
      `local n = 0 ${"for i = 1, 1 do ".repeat(count)} n = n + i ${"end ".repeat(count)} print(n)`,
    output: () => 1,
  },
  "nested calls": {
    count: 95,
    source: (count) =>
      `local function g(x) return x + 1 end
       local function f(x) return ${"g(math.abs(".repeat(count)}x${"))".repeat(count)} end print(f(0))`,
    output: (count) => count,
  },
  "nested arithmetic": {
    count: 45,
    source: (count) =>
      `local function f(t, x) return ${"x * (1 + t[".repeat(count)}1${"])".repeat(count)} end print(f({ 1, 0 }, 1))`,
    output: (count) => 1 + (count % 2),
  },
};
