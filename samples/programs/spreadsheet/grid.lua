local grid = {}

local function show(value)
  if type(value) == "table" then return value.code end
  return math.type(value) == "float" and ("%.2f"):format(value) or tostring(value)
end

local function widthOf(text) return utf8.len(text) or #text end

local function pad(value, width)
  local text = show(value)
  local spaces = (" "):rep(width - widthOf(text))
  return type(value) == "string" and text .. spaces or spaces .. text
end

--- Draws rows of values as a table, with the first row as its heading.
function grid.render(rows)
  local widths = {}
  for _, row in ipairs(rows) do
    for column, value in ipairs(row) do
      widths[column] = math.max(widths[column] or 0, widthOf(show(value)))
    end
  end

  local function line(left, middle, right, cell)
    local cells = {}
    for column, width in ipairs(widths) do cells[column] = cell(width, column) end
    return left .. table.concat(cells, middle) .. right
  end
  local function rule(width) return ("─"):rep(width + 2) end

  local lines = { line("┌", "┬", "┐", rule) }
  for index, row in ipairs(rows) do
    if index == 2 then lines[#lines + 1] = line("├", "┼", "┤", rule) end
    lines[#lines + 1] = line("│ ", " │ ", " │", function(width, column) return pad(row[column] or "", width) end)
  end
  lines[#lines + 1] = line("└", "┴", "┘", rule)
  return table.concat(lines, "\n")
end

return grid
