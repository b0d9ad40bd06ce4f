local formula = require "formula"

local Sheet = {}
Sheet.__index = Sheet

function Sheet.new(rows)
  return setmetatable({ rows = rows, known = {} }, Sheet)
end

local function evaluate(sheet, text)
  if text:sub(1, 1) == "=" then return formula.compile(text:sub(2))(sheet) end
  return tonumber(text) or text
end

--- A number, a string, a mistake as `{ code = "#..." }`, or nil for an empty cell.
function Sheet:result(row, column)
  local text = self.rows[row] and self.rows[row][column] or ""
  if text == "" then return nil end
  local key = row .. ":" .. column
  if not self.known[key] then
    -- What a formula finds if it comes back to this cell.
    self.known[key] = { code = "#CYCLE" }
    local succeeded, result = pcall(evaluate, self, text)
    self.known[key] = (succeeded or type(result) == "table") and result or { code = "#DEPTH" }
  end
  return self.known[key]
end

--- As `result`, but a mistake spreads to the formula that asks.
function Sheet:value(row, column)
  local result = self:result(row, column)
  if type(result) == "table" then error(result) end
  return result
end

function Sheet:results()
  local results = {}
  for row, fields in ipairs(self.rows) do
    results[row] = {}
    for column in ipairs(fields) do
      results[row][column] = self:result(row, column) or ""
    end
  end
  return results
end

return Sheet
