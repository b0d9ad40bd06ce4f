-- Each kind of operation is compiled to a call of its own form, which a traceback has to recognise.
-- only run: built code has no names for its frames
local function trace(body, ...)
  local _, text = xpcall(body, debug.traceback, ...)
  print((tostring(text):gsub("\n%s*%[C%]: in function 'xpcall'.*", "")))
end

local function refuse() error("refused") end
local meta = {}
for event in ("index newindex add mul unm band concat len eq lt le call close"):gmatch("%a+") do
  meta["__" .. event] = refuse
end

local operations = {
  function(value) return value.field end,
  function(value, key) return value[key] end,
  function(value) value.field = 1 end,
  function(value, key) value[key] = 1 end,
  function(value) value:method() end,
  function(value) value() end,
  function(value, number) return number * 2 + value end,
  function(value) return -value end,
  function(value) return value & 1 end,
  function(value) return "text" .. value end,
  function(value) return #value end,
  function(value, number) return value > number end,
  function(value) return value == {} end,
  function(value) local _ <close> = value end,
  function(value) for _ in value do end end,
  function(value) for _ in ipairs(value) do end end,
  function(value) for _ = 1, value do end end,
  function(value) local _ = { [value] = 1 } end,
  function(value) local result = math.floor(value) return result end,
  function(value) table.insert(value, 1) end,
  function(value) assert(value, "asserted") end,
}
for _, operation in ipairs(operations) do
  trace(operation, nil, 1)
  trace(operation, setmetatable({}, meta), 1)
  coroutine.wrap(trace)(operation, setmetatable({}, meta), 1)
end
