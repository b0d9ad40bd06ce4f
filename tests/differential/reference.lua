-- Reads programs from standard input (a line with the length, then the text), and writes what each one prints.
local observe = dofile("driver.lua")
for length in io.lines() do
  io.write(observe(io.read(tonumber(length))), "\0")
  io.flush()
end
