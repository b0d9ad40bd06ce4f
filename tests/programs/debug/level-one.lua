-- debug.getinfo(1) knows its file and line, however it is reached and wherever it runs.
local function show(label, info) print(label, info.short_src, info.currentline, info.what, info.linedefined) end
show("main", debug.getinfo(1))
local function inner() show("function", debug.getinfo(1)) end
inner()
local getinfo = debug.getinfo
local function alias() show("alias", getinfo(1, "Sl")) end
alias()
local function computed(name) show("computed", debug[name](1)) end
computed("get" .. "info")
local function passed(ask) show("passed", ask(1, "nSl")) end
passed(debug.getinfo)
local function tail() return debug.getinfo(1) end
show("tail", tail())
coroutine.wrap(function()
  show("coroutine", debug.getinfo(1))
  coroutine.yield()
end)()
local resumed = coroutine.wrap(function()
  coroutine.yield()
  show("resumed", debug.getinfo(1))
  show("by its thread", debug.getinfo(coroutine.running(), 1))
end)
resumed()
resumed()
local _ = setmetatable({}, { __index = function() show("metamethod", debug.getinfo(1)) end }).field
table.sort({ 2, 1 }, function(a, b) if not _ then _ = true show("callback", debug.getinfo(1)) end return a < b end)
xpcall(error, function() show("handler", debug.getinfo(1)) end)
pcall(function() show("protected", debug.getinfo(1)) end)
print(debug.getinfo(1, "S").source, debug.getinfo(1, "l").currentline)
