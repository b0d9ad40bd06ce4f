-- Recursion far deeper than JavaScript's own stack, in every form that moves to the heap.
local function sum(n) if n == 0 then return 0 end return n + sum(n - 1) end
print(sum(150000))

function global_depth(n) return n == 0 and 0 or 1 + global_depth(n - 1) end
print(global_depth(100000))

local List = {}
List.__index = List
function List:length() return 1 + (self.rest and self.rest:length() or 0) end
local list
for _ = 1, 100000 do list = setmetatable({ rest = list }, List) end
print(list:length())

local function pair(n)
  if n == 0 then return 0, 0 end
  local a, b = pair(n - 1)
  return b + 1, a
end
print(pair(50001))

local function fails(n) if n == 0 then error({ code = 7 }) end return 1 + fails(n - 1) end
print(select(2, pcall(fails, 50000)).code, sum(10))

local function catches(n)
  if n == 0 then return select(2, pcall(error, "inner")), coroutine.isyieldable() end
  local message, yieldable = catches(n - 1)
  return message, yieldable
end
print(catches(20000))

local function endless() return 1 + endless() end
local ok, message = pcall(endless)
print(ok, message:match("stack overflow"), sum(20000))

local is_even
local function is_odd(n) return n > 0 and (is_even(n - 1)) end
function is_even(n)
  if n == 0 then return (coroutine.yield("bottom")) end
  return (is_odd(n - 1))
end
local thread = coroutine.wrap(is_even)
print(thread(100000), thread("back"))

local closed = 0
local counter = setmetatable({}, { __close = function() closed = closed + 1 end })
local function closing(n)
  local _ <close> = counter
  if n > 0 then closing(n - 1) else error("stop", 0) end
end
print(pcall(closing, 20000))
print(closed)

local expression
local function factor(n) return n == 0 and 0 or 1 + expression(n - 1) end
local function term(n) return factor(n) + 0 end
function expression(n) return term(n) + 0 end
print(expression(40000))
