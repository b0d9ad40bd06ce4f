-- Code that `load` makes is always new, so this is stored and new code in one program.
local Counter = { step = 0.5 }
Counter.__index = Counter
local counter = setmetatable({ value = 1.0 }, Counter)

local source = "local Class = ... function Class:advance() self.value = self.value + self.step return self.value end"
assert(load(source))(Counter)
print(counter:advance(), counter:advance(), counter.value)

local environment = { base = 40 }
print(load("answer = base + " .. 2 .. " return answer", "sum", "t", environment)(), environment.answer)
print(load("return +"))
print(pcall(load("local t = ... return t.a.b", "=piece"), {}))

local produce = coroutine.wrap(load("local f = ... for n = 1, 2 do f(n) end return 'end'"))
print(produce(function(n) coroutine.yield(n * 2) end), produce(), produce())
