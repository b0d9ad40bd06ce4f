local function try(body) print(select(2, pcall(body))) end
local blames_caller = setmetatable({}, { __close = function() error("closing", 2) end })

try(function()
  local _ <close> = blames_caller
  local _ = 1
end)
try(function()
  local _ <close> = blames_caller
  return 1,
    2
end)
try(function()
  do
    local _ <close> = blames_caller
    local _ = 1
  end
end)

try(function()
  local missing
  return {
    first = 1,
    [missing] = 2,
  }
end)

local NAME <const> = "name"
local INDEX <const> = 3
local object = {}
try(function() return object[NAME].field end)
try(function() return object[INDEX].field end)
try(function() return NAME() end)
