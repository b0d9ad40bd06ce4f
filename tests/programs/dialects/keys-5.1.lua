-- lua: 5.1
-- A table refuses a nil or NaN key before it asks __newindex.
local watched = setmetatable({}, { __newindex = function(_, key, value) print(key, value) end })
local function store(subject, key)
  local ok, message = pcall(function() subject[key] = 1 end)
  print(ok, (string.gsub(message or "", "^.-:%d+: ", "")))
end
for _, subject in ipairs { watched, setmetatable({}, { __newindex = watched }) } do
  store(subject, nil)
  store(subject, 0 / 0)
  store(subject, false)
end
