-- A call on the right replaces the variable on the left.
local old, new = {}, {}
local target = old
local function replace()
  target = new
  return 1
end
local function store() target.x = replace() end
store()
print(old.x, new.x)
target = old
target.y = replace()
print(old.y, new.y)

-- A table that becomes weak moves its items, under the loop that is reading them.
local list = { 3, 1, 2 }
for index, item in ipairs(list) do
  print(item)
  if index == 1 then setmetatable(list, { __mode = "v" })[2] = 9 end
end
