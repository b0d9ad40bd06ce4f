-- An error in the depths of a recursion leaves later ones their whole depth.
local function descend(n, fails)
  if n == 0 then return fails and error("bottom", 0) or 0 end
  local below = descend(n - 1, fails)
  return below + 1
end

local failures = 0
for depth = 1, 3000, 100 do
  if not pcall(descend, depth, true) then failures = failures + 1 end
  if not coroutine.resume(coroutine.create(descend), depth, true) then failures = failures + 1 end
end
print(failures, descend(100000, false))
print(coroutine.wrap(function() return descend(50000, false) end)())
