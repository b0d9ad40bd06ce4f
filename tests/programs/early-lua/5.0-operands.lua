local function brief(v)
  if type(v) == "table" then return "table" end
  return type(v) .. ":" .. tostring(v)
end
local function try(f)
  local ok, message = pcall(f)
  if not ok then print((string.gsub(message, "^.-:(%d+):", "%1:"))) end
end
local answer = 5
local function tell(...)
  print(arg.n, brief(arg[1]), brief(arg[2]))
  return answer
end
local object = setmetatable({}, { __unm = tell, __concat = tell, __sub = tell })
local seven, digits, record = 7, "2", { plain = {} }
local function pair() return 1, 2 end

-- Negation
print(-object, - -object, -seven, -digits, -pair())
try(function() return -missing end)
try(function() return -record.plain end)
try(function() local word = "x" return -word end)
try(function() local odd = setmetatable({}, { __unm = object }) return -odd end)

-- Only a number on the left is converted.
print(1 .. object, seven .. object, object .. seven, pair() .. object)
print(seven .. 0.5 .. object, object .. seven .. seven, seven .. object .. seven, (object .. 1) .. object)
try(function() return missing .. seven end)
try(function() return seven .. record.plain .. seven end)

-- A loop takes its step from its start, once all three are known.
local function limit() print("limit") return 7 end
for i = object, limit() do print(i) end
for i = object, 7, 0.7 do print(i) end
for i = object, 2, -digits do print(i) end
for i = object, 7 do local f = function() return i end print(f()) end
for i = digits, "4", digits do print(brief(i)) end
for i = seven, 1, -3 do if i < 4 then break end print(i) end
try(function() for i = missing, limit() do end end)
try(function() for i = 1, 2, record.plain do end end)
try(function() for i = digits, 2, object do end end)
try(function() for i = nil, 2, object do end end)
try(function() for i = object, {} do end end)
try(function() for i = seven, {} do end end)
answer = "5"
try(function() for i = object, {} do end end)
try(function() for i = object, 9 do i = 1 end end)

-- A replacement names only captures that are closed.
for _, case in ipairs {
  { "^(.+", "<%1>" }, { "(a(b)", "%2" }, { "(a(b)", "%1" }, { "(a", "x" }, { "(z", "%1" }, { "a", "%%1" },
  { "%(?[(]?a", "%1" }, { "()()()()()()()()()a", "%0" }, { "()()()()()()()()()a", "%9" }, { "(a)", "%2" },
} do
  try(function() print(string.gsub("abc", case[1], case[2])) end)
end
print(string.gsub("abc", "a", "%1", 0))
try(function() string.gsub("abc", "(a", print) end)

-- lua: 5.0
