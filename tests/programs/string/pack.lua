local function roundTrip(format, ...)
  local packed = string.pack(format, ...)
  print(format, packed:gsub(".", function(byte) return ("%02x"):format(byte:byte()) end), string.unpack(format, packed))
end

roundTrip("bBhH", -128, 255, -2, 65535)
roundTrip(">i3I3<i3", -2, 0xabcdef, 0x123456)
roundTrip("i7 I7 >j J", -(1 << 55), (1 << 56) - 1, math.mininteger, -1)
roundTrip("i16 >I16 i9", -2, -2, 1 << 53)
roundTrip("=l L T", -(1 << 53) + 1, 1 << 32, "7")
roundTrip("f d >n f", 0.1, -0.0, 3, 1e300)
roundTrip("z s1 >s2 c5 c0 s", "ab", "cde", "", "xy", "", 12)
roundTrip("!4 b i8 b Xi2 x b h", 1, 2, 3, 4, 5)
roundTrip("! b d b s4", 1, 2, 3, "x")
print(string.packsize("!8 b Xi16 i4"), string.packsize(""), string.packsize("c214748363"))
print(string.unpack("B", "abc", -1))
print(string.unpack("", "abc", 4))

for _, call in ipairs({
  { "b", 128 }, { "B", -1 }, { "I4", 1 << 32 }, { "i0", 1 }, { "i17", 1 }, { "y" }, { "c", "" }, { "c1", "ab" },
  { "s1", ("x"):rep(256) }, { "z", "a\0" }, { "X" }, { "Xz" }, { "Xc1" }, { "!4 i3", 1 }, { "i" }, { "d", "x" }, { "i", 0.5 },
}) do
  print(pcall(string.pack, table.unpack(call)))
end
for _, call in ipairs({
  { "i4", "abc" }, { "z", "abc" }, { "s1", "\5ab" }, { "s", ("\255"):rep(9) }, { "b", "a", 3 }, { "i9", ("\1"):rep(9) }, { "b" },
}) do
  print(pcall(string.unpack, table.unpack(call)))
end
print(pcall(string.packsize, "s"))
print(pcall(string.packsize, ("c268435456"):rep(8)))
