-- needs: lua-check
package.preload.lfs = function() return {} end
local luacheck = require "luacheck"
local source = [[
local unused, shadowed = 1, 2
local function area(width, height, extra)
  local shadowed = width * height
  total = shadowed
  for index = #width, 1 do print(undefined_name, string.nope) end
  return
    math.floor(shadowed), { key = 1, key = 2 }
end
while true do break; print("never") end
goto done; ::done:: ::spare::
return area
]]
for number, report in ipairs(luacheck.check_strings({ source, "local x = = 1", "return 'é', 0x1p4" }, { std = "lua54" })) do
  for _, warning in ipairs(report) do
    print(number, warning.line, warning.column, warning.code, luacheck.get_message(warning))
  end
end
-- build: --include /usr/share/lua/5.1/luacheck/stages/*.lua
