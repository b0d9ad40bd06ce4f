-- Calls that are written out at the site take `...` in any position.
local function first(...)
  local checked = assert(..., "unused")
  local same = setmetatable(..., { __index = { x = 1 } })
  return checked == same, same.x
end
print(first({}, "extra"))
print((function(...) return (select(..., ...)) end)(2, "second"))
