-- needs: lua-messagepack
local mp = require "MessagePack"
local function hex(bytes) return (bytes:gsub(".", function(byte) return ("%02x"):format(byte:byte()) end)) end
local samples = { 0, -1, 127, -33, 65536, 1 << 40, math.mininteger, math.maxinteger, 1.0, -0.0, 0.1, 1e300, math.huge, "é\0", true, { 1, { 2.5, "x" } }, { key = false } }
for _, value in ipairs(samples) do
  local packed = mp.pack(value)
  local back = mp.unpack(packed)
  print(hex(packed), type(back) == "table" and #back or ("%q"):format(back))
end
print(pcall(mp.pack, print))
print(pcall(mp.unpack, "\xa5ab"))
for position, value in mp.unpacker(mp.pack(1) .. mp.pack("two")) do print(position, value) end
-- only run: its messages name a module by its path
