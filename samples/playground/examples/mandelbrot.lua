-- Where the compiler knows that values are floats,
-- it writes JavaScript's own arithmetic.
local shades = "  .:-=+*#%@"

for row = -4, 4 do
  for column = -60, 16 do
    local real, imaginary = column / 30, row / 4.6
    local x, y, turns = 0.0, 0.0, 0
    while x * x + y * y < 4.0 and turns < 20 do
      x, y = x * x - y * y + real, 2.0 * x * y + imaginary
      turns = turns + 1
    end
    local shade = turns // 2 + 1
    io.write(shades:sub(shade, shade))
  end
  io.write("\n")
end
