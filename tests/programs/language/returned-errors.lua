-- Errors on their way to pcall, through each kind of statement, in and out of coroutines.
local function check(value)
  if value < 0 then error("negative") end
  assert(value ~= 13, { unlucky = true })
  if value == 7 then error("blame the caller", 2) end
  if value == 8 then error() end
  if value == 9 and coroutine.isyieldable() then coroutine.yield("paused") error("after a yield", 0) end
  return value, "extra"
end

local totals, order = { sum = 0 }, {}
local function noted(value) order[#order + 1] = value return value end

local users = {
  function(n) check(n) return "statement" end,
  function(n) local value = check(n) return value end,
  function(n) totals.sum = (totals.sum + check(n)) % 100 return totals.sum end,
  function(n) return noted(1) + check(n) * noted(2) end,
  function(n) return check(n) end,
  function(n) return (check(n)) end,
  function(n) global = check(n) return global end,
  function(n)
    local guard <close> = setmetatable({}, { __close = function(_, e) noted(type(e)) end })
    for _ in pairs({ 1 }) do check(n) end
    return "closed"
  end,
  function(n) return table.concat({ check(n) }, ",") end,
}

local function show(ok, value, ...) print(ok, type(value) == "table" and "table" or value, ...) end
local function all()
  for _, user in ipairs(users) do
    for _, n in ipairs({ 1, -1, 13, 7, 8, 9 }) do
      show(pcall(user, n))
      show(xpcall(user, function(e) return "handled " .. type(e) end, n))
    end
  end
  print(table.concat(order, " "))
end
all()
local run = coroutine.wrap(all)
while run() do end
print(pcall(error, "direct"))
print(pcall(assert, false))
print(pcall(pcall, check, -1))
