-- Lazy iterators, memoising, and an expression tree compiled to closures.
local function range(from, to)
  local i = from - 1
  return function()
    i = i + 1
    if i <= to then return i end
  end
end

local function map(source, f)
  return function()
    local value = source()
    if value ~= nil then return f(value) end
  end
end

local function filter(source, keep)
  return function()
    for value in source do
      if keep(value) then return value end
    end
  end
end

local function reduce(source, f, result)
  for value in source do result = f(result, value) end
  return result
end

local function compose(f, g) return function(x) return f(g(x)) end end
local function adder(n) return function(x) return x + n end end

local function memoize(f)
  local cache = {}
  return function(n)
    if cache[n] == nil then cache[n] = f(n) end
    return cache[n]
  end
end

local function account(balance)
  return {
    deposit = function(amount) balance = balance + amount end,
    balance = function() return balance end,
  }
end

local operators = {
  ["+"] = function(a, b) return function(env) return a(env) + b(env) end end,
  ["*"] = function(a, b) return function(env) return a(env) * b(env) end end,
  ["%"] = function(a, b) return function(env) return a(env) % b(env) end end,
}
local function compile(node)
  if type(node) == "number" then return function() return node end end
  if type(node) == "string" then return function(env) return env[node] end end
  return operators[node[1]](compile(node[2]), compile(node[3]))
end

local total = 0
for round = 1, 3500 do
  local odd = filter(range(1, 1000), function(n) return (n + round) % 2 == 1 end)
  total = total + reduce(map(odd, compose(adder(round), adder(1))), function(a, b) return (a + b) % 9973 end, 0)
end

for i = 1, 500000 do
  local savings = account(i % 10)
  savings.deposit(5)
  total = total + savings.balance()
end

for _ = 1, 5000 do
  local ways
  ways = memoize(function(n) return n < 2 and 1 or (ways(n - 1) + ways(n - 2)) % 1000 end)
  total = total + ways(60)
end

local formula = compile({ "%", { "+", { "*", "x", "x" }, { "*", 3, { "+", "y", 7 } } }, 101 })
for x = 1, 1000 do
  for y = 1, 1000 do total = total + formula({ x = x, y = y }) end
end
print(total)
