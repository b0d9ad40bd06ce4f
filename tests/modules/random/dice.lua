-- The same numbers from a seed in any Lua 5.4, and a text for any value that does not depend on the order of keys.
local dice, state = {}, tonumber(arg[1])

function dice.roll(sides)
  state = state * 48271 % 2147483647
  return state // 7 % sides + 1
end

function dice.pick(list) return list[dice.roll(#list)] end

function dice.text(pieces, most)
  local chosen = {}
  for index = 1, dice.roll(most + 1) - 1 do chosen[index] = dice.pick(pieces) end
  return table.concat(chosen)
end

function dice.show(value)
  if value ~= value then return "nan" end
  if type(value) == "userdata" then return "userdata" end
  if type(value) ~= "table" then return (("%q"):format(value):gsub("\n", "n")) end
  local entries = {}
  for key, item in pairs(value) do entries[#entries + 1] = dice.show(key) .. "=" .. dice.show(item) end
  table.sort(entries)
  return "{" .. table.concat(entries, ",") .. "}"
end

-- What a call gives, or its error without the position.
function dice.outcome(...)
  local values = table.pack(pcall(...))
  if not values[1] then values[2] = values[2]:gsub("^%S-:%d+: ", "") end
  return dice.show(values)
end

return dice
