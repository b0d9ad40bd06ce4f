-- Variables named like JavaScript's words, or like what compiled code declares and imports.
local function shadow(current, meter, add, site, at, new, class)
  local isInteger, floor, undefined = current + 1, meter // 2, add
  do
    local current = isInteger * 2
    isInteger = current
  end
  return isInteger, floor, undefined, site .. at, new, class
end
print(shadow(1, 9, 3, "a", "b", 6, 7))
print(coroutine.wrap(shadow)(1, 9, 3, "a", "b", 6, 7))
