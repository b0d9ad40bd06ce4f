-- Library calls that compiled code writes out, before and after the script replaces them.
local function measure(body, ...)
  local total = 0
  for turn = 1, 3 do
    total = total + math.floor(body.x / turn) + math.abs(body.y - turn) + math.sqrt(body.x * body.x) * 0.5
    if type(body.tag) == "string" and type(body.x) == "number" then total = total + select("#", ...) end
  end
  return total, type(body), #setmetatable({ 1 }, { __mode = "v" })
end
print(measure({ x = 4.0, y = -1, tag = "t" }, nil, nil))
print(measure({ x = 9, y = 0.5 }))
math.floor, type = math.ceil, tostring
print((measure({ x = 4.0, y = -1, tag = "t" })))
