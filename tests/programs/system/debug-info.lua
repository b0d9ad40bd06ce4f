local function show(info, ...)
  for _, key in ipairs{ ... } do io.write(key, "=", tostring(info[key]), " ") end
  print()
end
local function sample(a, b, ...)
  return show, a, b, ...
end
local all = { "source", "short_src", "what", "linedefined", "lastlinedefined", "currentline", "nparams", "isvararg", "nups" }
show(debug.getinfo(sample), table.unpack(all))
show(debug.getinfo(print), table.unpack(all))
show(debug.getinfo(1), table.unpack(all))
show(debug.getinfo(load("return 1", "text")), table.unpack(all))
print(debug.getinfo(sample, "f").func == sample, debug.getinfo(50))

local function callee()
  show(debug.getinfo(1, "nl"), "name", "namewhat", "currentline", "source")
  show(debug.getinfo(2, "Sl"), "currentline", "linedefined", "what")
  show(debug.getinfo(3, "Sl"), "currentline", "what")
end
local function caller()
  callee()
end
caller()
pcall(callee)
print(pcall(debug.getinfo, 1, "X"))
print(pcall(debug.getinfo, {}))

local chunk = load("return value")
print(debug.getupvalue(chunk, 1) == "_ENV", select(2, debug.getupvalue(chunk, 1)) == _G, debug.getupvalue(chunk, 2))
print(debug.setupvalue(chunk, 1, { value = "swapped" }), chunk())
debug.upvaluejoin(chunk, 1, load("", "", "t", { value = "joined" }), 1)
print(chunk(), debug.upvalueid(chunk, 1) == debug.upvalueid(chunk, 1))

print(debug.setmetatable(10, { __index = function(number, key) return key .. number end }), (5).x)
debug.setmetatable(10, nil)
print(debug.getmetatable(10), debug.getmetatable(setmetatable({}, { __metatable = 1, kind = "real" })).kind)
print(debug.gethook(), debug.sethook())
print(debug.getregistry()._LOADED == package.loaded, debug.getregistry()[2] == _G)
-- only with maps: it asks for stack levels that only the JavaScript stack shows
