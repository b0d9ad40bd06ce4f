local positions = { math.mininteger, -7, -6, -5, -2, -1, 0, 1, 2, 5, 6, 1 << 31, 1 << 32, math.maxinteger }
for _, i in ipairs(positions) do
  local row = { ("hello"):sub(i), table.concat({ ("hello"):byte(i) }, "+") }
  for _, j in ipairs(positions) do
    row[#row + 1] = ("hello"):sub(i, j) .. "/" .. select("#", ("hello"):byte(i, j))
  end
  print(i, table.concat(row, " "))
end
print(("hello"):byte(), ("hello"):byte(nil, 2))
print(select("#", (""):byte()), ("abc"):sub(2.0, "3"), string.sub(12345, 2, 3), string.len(-1.5))
print(string.char(), string.char(72, "105", 33.0), string.char(0, 255):byte(1, -1))
print(("MiXed \xc9\xe9\xb5\xdf\xff"):upper():byte(1, -1))
print(("MiXed \xc9\xe9\xb5\xdf\xff"):lower():byte(1, -1))
print(("ab"):rep(3), ("ab"):rep(3, ", "), ("ab"):rep(0, "x"), ("ab"):rep(-1), (""):rep(3, "-"), ("a"):rep(2, 1))
print(("a\0bc"):reverse() == "cb\0a", ("ab"):rep(1500):reverse() == ("ba"):rep(1500))
print(select("#", ("x"):rep(5000):byte(1, -1)))

print(pcall(string.sub))
print(pcall(string.sub, "x"))
print(pcall(string.sub, "x", 1.5))
print(pcall(string.byte, "x", {}))
print(pcall(string.char, 65, 256))
print(pcall(string.char, -1))
print(pcall(string.rep, "ab", 1 << 30))
print(pcall(string.rep, "", math.maxinteger, "x"))
print(pcall(string.byte, ("x"):rep(2000000), 1, -1))
print(pcall(function() return ("x"):rep() end))
print(pcall(function() return setmetatable({}, { __index = string }):upper() end))
print(pcall(string.dump, 1))
