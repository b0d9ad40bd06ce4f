local function each(formats, values)
  for format in formats:gmatch("[^,]+") do
    local row = {}
    for i, value in ipairs(values) do row[i] = format:format(value) end
    print(format, "[" .. table.concat(row, "][") .. "]")
  end
end

each("%d,%5d,%-5d,%05d,%+d,% d,%.3d,%.0d,%+08.3i,%-05d,%u,%x,%#x,%#08X,%.4x,%o,%#o,%#.0o,%#.0x",
  { 0, 7, -42, 3.0, "0x10", 1 << 40, math.maxinteger, math.mininteger })
each("%f,%.0f,%#.0f,%.1f,%.2f,%+09.2f,%-9.3f,% .10f,%e,%.0e,%#.0E,%012.2e,%g,%.0g,%#g,%#.3g,%.17g,%G,%a,%.0a,%#.0a,%.2A,%014a,%.15a",
  { 0, -0.0, 0.5, 1.5, 2.5, 0.125, 1.005, 0.1, -999.9996, 1e-5, 123456789, 1e15, 1e22, 5e-324, 1 / 0, -1 / 0 })
each("%s,%5s,%-5s,%.2s,%5.0s", { "", "abc", "abcdefg", 1, 2.0, true })
each("%c,%3c,%-3c", { 65, 65 + 256, -191 })
each("%q", { 'a"b\\c\nd\r1\0e\0001\127\200', 1, -1, math.mininteger, 1.0, -0.1, 1e308, 1 / 0, -1 / 0, 0 / 0, false })
each("%p,%8p", { 1, true })
print(("%.99f"):format(1 / 3), ("%.99e"):format(1 / 3), ("%.60g"):format(0.1), #("%.99f"):format(-1e308))
print(("100%% %s %q"):format(nil, nil), ("%s"):format("a\0b") == "a\0b", ("none"):format(1), string.format(12))

local point = setmetatable({}, { __tostring = function() return ("(%d, %d)"):format(1, 2) end })
print(("%d %s %8s %.2s %d"):format(1, point, point, point, 2))
print(("%s"):format(setmetatable({}, { __name = "Point" })):match("^Point: 0x%x+$") ~= nil)
print(("table: %p"):format(_G) == tostring(_G), ("%p"):format({}) ~= ("%p"):format(_G))

for _, format in ipairs({
  "%", "%y", "%F", "%ld", "%5%", "%100d", "%.100f", "%#d", "%+x", "%05s", "%.2c", "%1.2.3f", "%5-d", "%5q", "%d %d",
  "%" .. ("0"):rep(19) .. "d", "%" .. ("0"):rep(20) .. "d", "%" .. ("0"):rep(21) .. "d",
}) do
  print(pcall(string.format, format, 1))
end
print(pcall(string.format, "%d", 1.5))
print(pcall(string.format, "%f", "x"))
print(pcall(string.format, "%q", {}))
print(pcall(string.format, "%5s", "a\0"))
print(pcall(string.format, "%s", setmetatable({}, { __tostring = function() return {} end })))
