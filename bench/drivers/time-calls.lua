-- time-calls.lua FILE CALLS: what time-calls.ts does, for an interpreter. Its only clock is the CPU's.
local file, calls = ...
arg = nil
local work = dofile(file)
for _ = 2, tonumber(calls) do work() end
local start = os.clock()
print((work()))
print((os.clock() - start) * 1000)
