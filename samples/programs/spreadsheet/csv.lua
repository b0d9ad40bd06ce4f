local csv = {}

-- Gives the field at `position`, and the position of what ends it.
local function readField(text, position)
  local parts = {}
  while true do
    local part, after = text:match('^"([^"]*)"()', position)
    if not part then break end
    parts[#parts + 1], position = part, after
  end
  local rest, after = text:match("^([^,\n]*)()", position)
  return table.concat(parts, '"') .. rest, after
end

--- Splits CSV text into rows of strings. Inside quotes, a quote is written twice.
function csv.parse(text)
  text = text:gsub("\r\n", "\n")
  local rows, position = {}, 1
  while position <= #text do
    local row = {}
    repeat
      local field, after = readField(text, position)
      row[#row + 1], position = field, after + 1
    until text:sub(after, after) ~= ","
    rows[#rows + 1] = row
  end
  return rows
end

return csv
