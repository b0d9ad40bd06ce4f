--- A stack of values.
-- @module stack
local stack = {}
stack.__index = stack

--- Makes an empty stack.
-- @treturn stack the new stack
function stack.new() return setmetatable({}, stack) end

--- Puts a value on top.
-- @param value anything but nil
-- @usage numbers:push(1)
function stack:push(value) self[#self + 1] = value end

--- Takes the top value.
-- @return the value
-- @raise "empty" if there is none
function stack:pop()
  local unused, top = 0, table.remove(self)
  if top == nil then error("empty") end
  latest = top
  return top
end

return stack
