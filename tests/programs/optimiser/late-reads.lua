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
