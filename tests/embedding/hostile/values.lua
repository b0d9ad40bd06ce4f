-- What the random scripts work with. It runs in every dialect, in a call of its own.
local scheduler = require "scheduler"
local unpack = table.unpack or unpack

local long = ("x"):rep(1e6)
local twin = long:upper():lower()
local pieces = ("y"):rep(1000):gsub(".", ("x"):rep(1000))
local strings, numbers, names = {}, {}, {}
for i = 1, 2e4 do strings[i], numbers[i] = i % 2 == 0 and long or twin, i * 7919 % 251 end
for i = 1, 2e3 do names["name" .. i] = i end

local function spin() while true do end end
local function recurse(depth) if depth == 0 then return coroutine.yield() end return 1 + recurse(depth - 1) end
local function everywhere(handler)
  local meta = { __name = long }
  for event in ("index newindex call len eq lt le concat add unm tostring pairs close gc"):gmatch("%S+") do
    meta["__" .. event] = handler
  end
  return setmetatable({}, meta)
end
local chain, shared = {}, { "x" }
for _ = 1, 1900 do chain = setmetatable({}, { __index = chain, __newindex = chain }) end
for _ = 1, 60 do shared = { shared, shared } end

texts = {
  long, twin, pieces, "__" .. long, ("é"):rep(2e5), ("1"):rep(5e5), ("%s"):rep(1e4), ("%c"):rep(1e4), ("b"):rep(1e4),
  ("x=x+1 "):rep(2e4), ("a"):rep(300), "", ".", "(.-).-.-b", "%0%0", "%q", "*t", "k", "v", "z", "@on", "#", "return ...",
}
counts = { 0, 1, 2, 3, -1, 0.5, 16, 1e4, 9e5, 2 ^ 31 - 2, 2 ^ 50, math.huge }
tables = {
  strings, numbers, names, chain, shared, {}, { __mode = "k" }, { __mode = "v" }, { __gc = spin },
  { year = 2000, month = 1, day = 1 }, { ["then"] = function() end }, { toString = reject },
  setmetatable({}, { __name = long }), setmetatable({}, { __len = function() return 2 ^ 30 end }),
  everywhere(spin), everywhere(type), everywhere(rawequal), everywhere(reject),
}
functions = {
  spin, error, rawequal, tostring, reject, resolve, coroutine.yield, scheduler.yield,
  function() end,
  function() return long end,
  function() error(long) end,
  function() return unpack(numbers) end,
  function() return recurse(1000) end,
  function(...) return ... end,
  function(a, b) return a < b end,
}
objects = { list, floats, map, promise, endless(), select(2, pcall(fail)), coroutine.create(spin) }

local lpeg, cjson = require "lpeg", require "cjson"
require "re"
local doubled = lpeg.P "x"
for _ = 1, 8 do doubled = doubled * "y" + doubled * "z" end
patterns = {
  doubled, lpeg.P(1) ^ 0, lpeg.C(1) ^ 0, lpeg.Cs((lpeg.P(1) / long) ^ 0), lpeg.Ct(lpeg.Cc(long) * lpeg.Cp()),
  lpeg.P { "x" * lpeg.V(1) * "y" + "x" * lpeg.V(1) * "z" + "" }, cjson.null,
}

library = {}
local function collect(prefix, module)
  for name, value in pairs(module) do
    if type(value) == "function" then library[prefix .. name] = value end
  end
end
collect("", _G)
collect("scheduler.", scheduler)
for name, module in pairs(package.loaded) do
  if type(module) == "table" and module ~= _G and module ~= scheduler then collect(name .. ".", module) end
end
