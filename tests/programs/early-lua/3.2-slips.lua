-- lua: 3.2
-- The words of syntax errors, how a chunk's name is cut, and which zeros have a sign.
_ERRORMESSAGE = print
dostring("print(;)")
dostring("print(")
dostring("x = 1e+")
local length = 64
while length <= 69 do
  dostring(strrep("=", length - 1) .. " ", "x" .. strrep(".", length - 1))
  length = length + 1
end
print(-0, -(0), - -0, 0 * -1)
