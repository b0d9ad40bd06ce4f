-- What test runners use of system and term.
local system, term = require "system", require "term"
local colors, cursor = require "term.colors", require "term.cursor"

local start = system.monotime()
system.sleep(0.02)
print(system.monotime() - start >= 0.019, math.abs(system.gettime() - os.time()) < 2, math.type(system.gettime()))

local file = io.tmpfile()
print(term.isatty(file), term.isatty(io.stdout), (pcall(term.isatty, 1)), term.colors == colors)
term.clear(file)
term.cleareol(file)
cursor.jump(file, 3, 4)
for _, name in ipairs { "goup", "godown", "goright", "goleft", "save", "restore" } do cursor[name](file, 2) end
file:seek "set"
print(("%q"):format(file:read "a"))
print(("%q %q %q"):format(colors.red "x", colors.onblue .. "y" .. colors.reset, tostring(colors.bright)))
