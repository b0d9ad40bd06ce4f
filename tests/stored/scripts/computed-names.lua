-- Uses no field by a constant name. constant-names.lua, which does, is loaded only after the first call.
local names = {}
for name in ("latitude altitude serial shout"):gmatch("%a+") do names[#names + 1] = name end

local Place = { [names[4]] = function(self) return "at " .. self[names[1]] end }
local place = setmetatable({ [names[1]] = 51.0, [names[2]] = 12, [names[3]] = 1 << 62 }, { __index = Place })

return function()
  local count = 0
  for _ in pairs(place) do count = count + 1 end
  print(count, place[names[1]], place[names[2]], place[names[3]], place[names[4]](place))
  return place
end
