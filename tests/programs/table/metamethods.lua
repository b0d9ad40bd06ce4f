-- Every access to a proxy is logged, so the order of reads and writes is checked too.
local function trace(name, operation)
  local items, log = { 30, 10, 50, 20, 40 }, {}
  local proxy = setmetatable({}, {
    __len = function() log[#log + 1] = "#" return #items end,
    __index = function(_, key) log[#log + 1] = "r" .. key return items[key] end,
    __newindex = function(_, key, value) log[#log + 1] = "w" .. key items[key] = value end,
  })
  print(name, operation(proxy))
  print(table.concat(log, " "), table.concat(items, ","))
end

trace("append", function(list) return table.insert(list, 60) end)
trace("insert", function(list) return table.insert(list, 2, 60) end)
trace("pop", table.remove)
trace("remove", function(list) return table.remove(list, 2) end)
trace("move up", function(list) table.move(list, 1, 3, 2) end)
trace("move down", function(list) table.move(list, 2, 4, 1) end)
trace("concat", function(list) return table.concat(list, "+", 2, 3) end)
trace("unpack", table.unpack)
trace("sort", table.sort)

local defaults = setmetatable({ 1, nil, 3 }, { __index = function(_, key) return "default" .. key end })
print(table.concat(defaults, ",", 1, 4), table.unpack(defaults, 1, 4))

local function withLength(length) return setmetatable({}, { __len = function() return length end }) end
local huge = withLength(math.maxinteger)
table.insert(huge, "wrapped")
print(next(huge))
print(pcall(table.insert, withLength("many"), 1))
print(pcall(table.sort, withLength(math.maxinteger)))
print(table.unpack(withLength(2.0)))
print(coroutine.resume(coroutine.create(table.concat), setmetatable({}, { __len = coroutine.yield })))
