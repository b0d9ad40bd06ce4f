-- lua: 5.1
-- reference: luajit
local bit = require "bit"
for _, x in ipairs { 0, 1, -1, 0x7fffffff, 0x80000000, 0xffffffff, 2 ^ 40 + 5, 1.5, 2.5, -1.5, "0x12345678" } do
  print(bit.tobit(x), bit.bnot(x), bit.bswap(x), bit.tohex(x), bit.tohex(x, -4), bit.band(x, 0xff0, -1), bit.bor(x, 2, 4))
  for _, n in ipairs { 0, 4, 31, 32, -1 } do
    print(bit.lshift(x, n), bit.rshift(x, n), bit.arshift(x, n), bit.rol(x, n), bit.ror(x, n), bit.bxor(x, n))
  end
end
print(pcall(function() local x = bit.band(1, {}) end))

for i = 1, 4 do
  if i % 2 == 0 then goto continue end
  print(i)
  ::continue::
end
local goto = "still a name"
print(goto)

print(coroutine.wrap(function() return pcall(coroutine.yield, "across pcall") end)())
