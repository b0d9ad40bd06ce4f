-- Answers programs from standard input (a line with the length, then the text) with what each one prints.
local observe, end_mark = dofile("driver.lua"), ...
for length in io.lines() do
  io.stdout:write(observe(io.read(tonumber(length))), end_mark)
  io.stdout:flush()
  io.stderr:write(end_mark)
end
