local values = {
  0, -0.0, 1, 3.0, -3, 0.5, -0.5, 2.5, -2.5, 2 ^ 31, 2 ^ 31 - 0.5, 2 ^ 53, -2 ^ 63, 2 ^ 63, 1e100, 1 / 0,
  math.maxinteger, math.mininteger, "8", "-1.5",
}
for _, value in ipairs(values) do
  print(math.floor(value), math.ceil(value), math.abs(value), math.tointeger(value), math.type(value), math.modf(value))
end
for _, left in ipairs({ 7, -7, -6, 7.5, -6.0, math.mininteger }) do
  print(math.fmod(left, 3), math.fmod(left, -3), math.fmod(left, -1), math.fmod(left, 2.0), math.fmod(left, 1 / 0))
end
print(math.min(3), math.min(1, 1.0), math.max(1.0, 1), math.max(1, 5, 2.5), math.min(2, 3, -1), math.max("a", "b"))
print(math.max(2 ^ 53, (1 << 53) + 1), math.min(1, 0 / 0), math.max(math.mininteger, -1 / 0))
print(math.ult(1, -1), math.ult(-1, 1), math.ult(-2, -1), math.ult(math.maxinteger, math.mininteger))
print(math.sqrt(16), math.sqrt(2), math.exp(0), math.exp(1), math.log(1), math.log(8, 2), math.log(1000, 10), math.log(81, 3))
print(math.sin(0), math.cos(0), math.tan(1), math.asin(1), math.acos(1), math.atan(1), math.atan(-0.0, -1))
print(math.deg(math.pi), math.rad(180), math.huge, math.pi, math.maxinteger, math.mininteger)
print(math.pow(2, 10), math.log10(0.001), math.cosh(1), math.sinh(1), math.tanh(1), math.atan2(1, 2))
for _, value in ipairs({ 0, 1, -0.75, 2 ^ 52 - 0.5, 5e-324, 1.7976931348623157e308, 1 / 0 }) do
  print(math.ldexp(value, 3), math.ldexp(value, -1075), math.ldexp(value, 2000), math.frexp(value))
end

print(pcall(math.floor))
print(pcall(math.floor, "x"))
print(pcall(math.fmod, 1, 0))
print(pcall(math.fmod, 1))
print(pcall(math.fmod))
print(pcall(math.pow))
print(pcall(math.max))
print(pcall(math.min, 1, nil))
print(pcall(math.max, 1, "2"))
print(pcall(math.tointeger))
print(pcall(math.type))
print(pcall(math.ult, 1.5, 1))
print(pcall(math.log, 1, {}))
