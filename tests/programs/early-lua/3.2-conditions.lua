-- lua: 3.2
-- A $if on a global is decided as the chunk is loaded, wherever it stands.
_ERRORMESSAGE = function(message) print("error: " .. message) end
source = [[
 local total = 0
 @if A
 total = total + 1
 @end
 @if B
 total = total + 2
 @else
 local extra = 100
 @end
 @if C
 function late() return "C"
 @ifnot A
 .. " without A"
 @end
 end
 @else
 function late() return "no C" end
 @end
 @if B
 if total > 2 then
 @else
 if total > 0 then
 @end
   write("big ")
 end
 list = { 1,
 @if A
   2; n = 2
 @end
 }
 total = total
 @if C
 * 10
 @end
 @if A
 @if C
 @if B
 this is no Lua
 @end
 @end
 @end
 print(total, extra, late(), getn(list))
 @ifnot B
 @endinput
 @end
 print("to the end")
]]
source = gsub(source, "\n @", "\n$")
local flags = 0
while flags < 8 do
  A, B, C = mod(flags, 2) == 1, mod(flags, 4) > 1, flags > 3
  dostring(source, "text")
  flags = flags + 1
end

many, flags = "count = 0", 1
while flags <= 40 do
  setglobal("F" .. flags, mod(flags, 3) == 0)
  many = many .. "\n$if F" .. flags .. "\ncount = count + " .. flags .. "\n$end"
  flags = flags + 1
end
dostring(many .. "\nprint(count)")
dostring("$if F3\nreturn print('early')\n$end\n$ifnot F3\nprint('late')\n$end")
dostring("$if F3\nreturn 1\n$end\nx = 2\n")
