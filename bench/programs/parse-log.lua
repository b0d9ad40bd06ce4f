-- Reads a web server log with patterns, and a CSV export character by character.
local methods = { "GET", "GET", "POST", "PUT", "DELETE" }
local statuses = { 200, 200, 200, 301, 404, 500, 200 }
local log, csv = {}, {}
for i = 1, 20000 do
  log[i] = string.format('10.%d.%d.%d - [%02d:%02d:%02d] "%s /shop/item/%d?ref=mail&page=%d HTTP/1.1" %d %d',
    i % 4, i % 37, i % 251, i % 24, i % 60, i * 7 % 60, methods[i % 5 + 1], i % 900, i % 11, statuses[i % 7 + 1], i * 13 % 9000)
  csv[i] = i .. ',"Doe, Jane ""J' .. i % 50 .. '""",' .. i * 3 % 1000 .. ".25,plain text"
end

local function split(s, separator)
  local parts, from = {}, 1
  while true do
    local at = s:find(separator, from, true)
    if not at then break end
    table.insert(parts, s:sub(from, at - 1))
    from = at + #separator
  end
  table.insert(parts, s:sub(from))
  return parts
end

local function parse_csv(line)
  local fields, field, quoted, i = {}, "", false, 1
  while i <= #line do
    local c = line:sub(i, i)
    if c == '"' then
      if quoted and line:sub(i + 1, i + 1) == '"' then
        field, i = field .. c, i + 1
      else
        quoted = not quoted
      end
    elseif c == "," and not quoted then
      fields[#fields + 1], field = field, ""
    else
      field = field .. c
    end
    i = i + 1
  end
  fields[#fields + 1] = field
  return fields
end

local bytes, errors, pages, depth, amount = 0, 0, 0, 0, 0
for _ = 1, 5 do
  for _, line in ipairs(log) do
    local method, url, status, size = line:match('^[%d.]+ %- %b[] "(%u+) (%S+) [^"]*" (%d+) (%d+)$')
    if tonumber(status) >= 400 and method ~= "DELETE" then errors = errors + 1 end
    bytes = bytes + tonumber(size)
    local path, query = url:match("([^?]*)%??(.*)")
    depth = depth + #split(path, "/")
    for key, value in query:gmatch("([^&=]+)=([^&=]+)") do
      if key == "page" then pages = pages + tonumber(value) end
    end
  end
  for _, line in ipairs(csv) do
    local fields = parse_csv(line)
    amount = amount + tonumber(fields[3]) + #fields[2]
  end
end
print(bytes, errors, pages, depth, string.format("%.2f", amount))
