-- Floats near ties and near powers of ten, where digits made in doubles could be wrong.
local values = { 0.5, 2.5, 0.125, 1.005, 2.675, 0.1, 1 / 3, 100 / 7, 123456.789, 1234567890123.5, 12345678901234.5 }
for _, power in ipairs({ 1e-5, 1e-4, 1, 1000, 1e6, 1e13, 1e14, 1e15 }) do
  for _, factor in ipairs({ 1 - 2 ^ -53, 1 - 2 ^ -47, 1 - 2 ^ -44, 1, 1 + 2 ^ -52, 1 + 2 ^ -43 }) do
    values[#values + 1] = power * factor * 1.0
  end
end
for _, x in ipairs(values) do
  print(x, -x, ("%g %.3g %.15g %.0f %.2f %.10f %e %.0e"):format(x, x, x, x, x, x, x, x))
end

for _, text in ipairs({ "", "-", ".", "-.", "5.", ".5", "-0", "-0.0", "007", "1.50", "-12.25", "1.2.3", "--1", "1-",
  "999999999999999", "9999999999999999", "0.0000000000001", "3.0000000000000", "1 ", "1\0" }) do
  print(tonumber(text), math.type(tonumber(text) or false))
end
print(("%x %X %08x %#x"):format(0, 3735928559, 1 << 40, (1 << 53) - 1))
print(table.concat({ 1, 2.0, "three", -0.0, 1 << 62, 0.1 + 0.2, 1e100 }, " "))
print(tonumber("zZ", 36), tonumber(" -fF ", 16), tonumber("8", 8), tonumber("a", 10), tonumber("inf"), tonumber(" 1"))
