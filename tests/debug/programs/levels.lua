-- Exact stack levels: through library functions, metamethods, tail calls, errors and coroutines.
local function levels(thread, first)
  local list = {}
  for level = first, math.huge do
    local info = debug.getinfo(thread, level, "nSlt")
    if not info or info.what == "main" then break end
    list[#list + 1] = ("%s %s:%d%s"):format(info.namewhat, info.name, info.currentline, info.istailcall and " tail" or "")
  end
  return table.concat(list, " < ")
end
local function here(label) print(label, levels(coroutine.running(), 3)) return 1 end

local function callback() here("gsub") end
pcall(function() string.gsub("a", "a", callback) end)
local function last() here("tail") end
local function middle() return last() end
local function first() middle() end
first()

local function any() here("operation") return true end
local subject = setmetatable({}, { __index = any, __newindex = any, __add = any, __lt = any, __concat = any,
  __len = any, __call = any, __close = any })
local _ = subject.key, subject + 1, 1 > subject, subject .. "", #subject, subject()
subject.key = 1
do local _ <close> = subject end
for _ in function() here("iterator") end do end

local function blames() error("blamed", 3) end
local function between() blames() end
print(pcall(function()
  between()
end))
xpcall(function() local _ = {} + 1 end, function() print("handler", debug.getinfo(2, "l").currentline) end)
here("after errors")

local function deep(n) if n == 0 then error("bottom") end coroutine.yield() deep(n - 1) end
local thread = coroutine.create(deep)
coroutine.resume(thread, 2)
coroutine.resume(thread)
print("suspended", levels(thread, 0), debug.getlocal(thread, 2, 1))
print(coroutine.resume(thread))
print(debug.traceback(thread))
print("dead", debug.getlocal(thread, 1, 1))
local outer
outer = coroutine.create(function()
  coroutine.wrap(function() print("normal", levels(outer, 1)) end)()
end)
coroutine.resume(outer)

local function endless() return 1 + endless() end
print(xpcall(endless, function(message) return message:match("levels.lua:%d+:"), debug.getinfo(3, "l").currentline end))
local function loop(n) if n > 0 then return loop(n - 1) end return "no frame is kept" end
print(loop(300000))
