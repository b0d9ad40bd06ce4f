-- Turns a formula such as "2 * SUM(A1:B3)" into a function of a sheet.
local formula = {}

local function fail(code) error({ code = code }) end

local operators = {
  ["+"] = function(left, right) return left + right end,
  ["-"] = function(left, right) return left - right end,
  ["*"] = function(left, right) return left * right end,
  ["/"] = function(left, right) return right == 0 and fail "#DIV/0" or left / right end,
}

local reducers = { SUM = operators["+"], MIN = math.min, MAX = math.max }

local Parser = {}
Parser.__index = Parser

function Parser:accept(pattern)
  local text, after = self.text:match("^%s*(" .. pattern .. ")()", self.position)
  self.position = after or self.position
  return text
end

function Parser:expect(pattern)
  return self:accept(pattern) or fail "#SYNTAX"
end

-- cell: letter digits
function Parser:cell()
  local column = self:expect("%u"):byte() - ("A"):byte() + 1
  return tonumber(self:expect "%d+"), column
end

-- call: name "(" cell ":" cell ")"
function Parser:call(name)
  local reduce = reducers[name] or fail "#NAME"
  self:expect "%("
  local top, left = self:cell()
  self:expect ":"
  local bottom, right = self:cell()
  self:expect "%)"
  return function(sheet)
    local result
    for row = top, math.min(bottom, #sheet.rows) do
      for column = left, right do
        local value = sheet:value(row, column)
        if type(value) == "number" then result = result and reduce(result, value) or value end
      end
    end
    return result or 0
  end
end

-- factor: "-" factor | "(" sum ")" | number | call | cell
function Parser:factor()
  if self:accept "%-" then
    local operand = self:factor()
    return function(sheet) return -operand(sheet) end
  elseif self:accept "%(" then
    local inner = self:sum()
    self:expect "%)"
    return inner
  end
  local number = tonumber(self:accept "%d+%.?%d*" or "")
  if number then return function() return number end end
  local name = self:accept "%u%u+"
  if name then return self:call(name) end
  local row, column = self:cell()
  return function(sheet) return tonumber(sheet:value(row, column) or 0) or fail "#VALUE" end
end

function Parser:chain(symbols, operand)
  local result = operand(self)
  for symbol in function() return self:accept(symbols) end do
    local apply, left, right = operators[symbol], result, operand(self)
    result = function(sheet) return apply(left(sheet), right(sheet)) end
  end
  return result
end

function Parser:product() return self:chain("[*/]", self.factor) end
function Parser:sum() return self:chain("[+-]", self.product) end

--- Both this and the function that it gives raise `{ code = "#..." }` for a mistake.
function formula.compile(text)
  local parser = setmetatable({ text = text:upper(), position = 1 }, Parser)
  local compiled = parser:sum()
  if parser:accept "%S" then fail "#SYNTAX" end
  return compiled
end

return formula
