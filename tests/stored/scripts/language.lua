-- Each construct that compiled code has a helper for.
local function same(...) return ... end
local a, b, half, text = same(17, 5, 0.5, "text")

print(a + b, a - b, a * b, a / b, a // b, a % b, -a, a ^ half, a ^ 2, (a + half) % 2, (a + 0.0) // 2)
print(a & b, a | b, a ~ b, ~a, a << 60, -a >> b, a < b, a <= b, a > b, a >= b, a == 17.0, half == 1 // 2)
print(text .. a .. half, #text, text:upper(), ("%5.1f"):format(a), not a, a and nil or b)
print(math.floor(half), math.abs(-a), math.sqrt(b - 1), type(text), select(-1, a, b), assert(a))

local function kernel(seed, scale)
  local hash, sum, angle = 0xcbf29ce484222325, 0, 0.25
  for index = 1, 100 do
    seed = seed * 16807 % 2147483647
    hash = (hash ~ seed) * 0x100000001b3
    sum = (sum + index * index % 7) & 0xffff
    angle = (angle + scale) % 1.5
  end
  for step = 1.0, 2.0, 0.5 do angle = angle + step ^ 3 end
  for step = seed, seed + 4, b - 3 do sum = sum + step % b end
  for step = math.maxinteger - 1, math.maxinteger do sum = sum + step % 3 end
  for _ = 1, scale * 8 do sum = sum + 1 end
  return seed, hash, sum, angle, angle == 3, scale == 1
end
print(kernel(1, 0.25))

local function record(key, ...)
  local made = { 1, 2, [key] = "keyed", name = key, ... }
  made.extra, made[#made + 1] = true, select("#", ...)
  for index = 10, 12 do made[index] = index end
  return made
end
local made = record("key", 3, 4)
print(made[5], made.key, made.name, made.extra, made[12], table.unpack(made, 1, 4))
print(pcall(record, nil))

local weak = setmetatable({}, { __mode = "k", __len = function() return 9 end })
weak[made] = 1
print(#weak, next(weak) == made, rawlen(weak), tonumber("0x10"), utf8.char(228), string.pack("B", 65))

local function closing(name)
  return setmetatable({}, { __close = function(_, problem) print("closed", name, problem) end })
end
print(pcall(function()
  local outer <close> = closing("outer")
  for _ in next, { 1 }, nil, closing("loop") do error("inside") end
end))

local closures = {}
for index = 1, 3 do
  if index == 2 then goto continue end
  closures[#closures + 1] = function() index = index + 10 return index end
  ::continue::
end
print(closures[1](), closures[1](), closures[2]())

local Account = {}
Account.__index = Account
function Account:withdraw(amount)
  if amount > self.balance then error("too much", 2) end
  self.balance = self.balance - amount
end
local account = setmetatable({ balance = 10 }, Account)
print(pcall(function() account:withdraw(4) account:withdraw(7) end))
print(account.balance, pcall(function() return account.owner.name end))
print(pcall(function() return account:deposit(1) end))
print(pcall(function() return text + {} end))

local squares = coroutine.wrap(function(...)
  for _, number in ipairs({ ... }) do print(pcall(coroutine.yield, number * number)) end
  return "end"
end)
print(squares(2, 3), squares("again"), squares())
print(debug.getinfo(1, "l").currentline, debug.getinfo(kernel, "S").linedefined)
io.write(os.date("!%Y", 0), "\n")
