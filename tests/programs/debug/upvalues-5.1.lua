-- lua: 5.1
-- In Lua 5.1 the environment is no upvalue, and a dump gets the globals.
local count, step = 1, 2
local function bump() count = count + step return count, colour end
print(debug.getupvalue(bump, 1))
print(debug.getupvalue(bump, 2))
print(debug.getupvalue(bump, 3))
print(debug.setupvalue(bump, 2, 10), step)
colour = "global"
print(setfenv(bump, { colour = "own" })())
local copy = loadstring(string.dump(bump))
debug.setupvalue(copy, 1, 5)
debug.setupvalue(copy, 2, 1)
print(copy())
print(string.dump(bump):byte(5), count)
