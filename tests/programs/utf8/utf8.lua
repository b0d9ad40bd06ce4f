for _, code in ipairs({ 0, 0x7f, 0x80, 0x7ff, 0x800, 0xd800, 0xffff, 0x10000, 0x10ffff, 0x110000, 0x1fffff, 0x200000, 0x3ffffff, 0x4000000, 0x7fffffff }) do
  local text = utf8.char(code)
  print(utf8.codepoint(text, 1, 1, true), utf8.len(text), text:match(utf8.charpattern) == text, text:byte(1, -1))
end

local text = "aé€😀z"
for position, code in utf8.codes(text) do print(position, code) end
print(utf8.char(), utf8.char(72, 228, 8364), utf8.codepoint(text, 1, -1))
print(utf8.len(text), utf8.len(text, 4), utf8.len(text, 12), utf8.len(text, -5, -2), utf8.len(text, 3))
for start = 1, #text + 1 do
  local row = {}
  for n = -6, 7 do row[#row + 1] = tostring(select(2, pcall(utf8.offset, text, n, start))):sub(1, 3) end
  print(table.concat(row, " "))
end
print(utf8.offset(text, -1), utf8.offset(text, 3), utf8.offset("\x80\x80", 0, 2), utf8.offset("\x80\x80", 0))

for _, bad in ipairs({ "\x80", "a\xc0\x80", "\xe0\x9f\xbf", "ab\xe2\x82", "\xfe", "\xff\x80\x80\x80\x80\x80\x80\x80", "\xed\xa0\x80" }) do
  print(utf8.len(bad, 1, -1, true), select(2, utf8.len(bad)), pcall(utf8.codepoint, bad, 1, -1))
  print(pcall(function() for _ in utf8.codes(bad) do end end))
end
print(pcall(utf8.char, -1))
print(pcall(utf8.char, 1, 0x80000000))
print(pcall(utf8.len, "abc", 0))
print(pcall(utf8.len, "abc", 5))
print(pcall(utf8.len, "abc", 1, 4))
print(pcall(utf8.codepoint, "abc", -4))
print(pcall(utf8.codepoint, "abc", 4))
print(pcall(utf8.offset, "abc", 1, 5))
print(pcall(utf8.codes))
