-- in-coroutine.lua FILE [ARG...] runs a script inside one coroutine.
local main = assert(loadfile(arg[1]))
arg = { [0] = ..., select(2, ...) }
coroutine.wrap(main)(select(2, ...))
