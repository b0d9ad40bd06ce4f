-- Tail calls of what a call gives, where a minifier may lose the parentheses around a sequence.
local function adder(n) return function(m) return n + m end end
local function twice(n) return adder(n)(n) end
local function wrapped() return coroutine.wrap(twice)(4) end
print(twice(3), wrapped(), coroutine.wrap(wrapped)())
