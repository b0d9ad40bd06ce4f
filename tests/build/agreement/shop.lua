local M = {}

---@enum Size
M.Size = { small = 1, large = 1 << 3, none = -1 }

---@enum (key) Colour
local colours = { red = "#f00", blue = "#00f" }

---@type string[]
M.log = {}

---@class Cart
---@field items string[]
---@field notes table<string, string[]>
local Cart = {}
Cart.__index = Cart

---@param item string
---@return integer
function Cart:add(item)
  table.insert(self.items, item)
  return #self.items
end

function Cart:clear() self.items = {} end

---@return string[]
function Cart:sorted()
  local copy = table.move(self.items, 1, #self.items, 1, {})
  table.sort(copy)
  return copy
end

---@return Cart
function M.newCart() return setmetatable({ items = {}, notes = { gift = {} } }, Cart) end

---@return string[]
function M:names() return {} end

---@param t table<string, number>
---@return boolean
function M.isEmpty(t) return next(t) == nil end

local function depth(value)
  if type(value) ~= "table" then return 0 end
  local deepest = 0
  for _, item in pairs(value) do deepest = math.max(deepest, depth(item)) end
  return deepest + 1
end

---@param data table
---@return integer
function M.depth(data) return depth(data) end

---@param options { retries?: integer, tags: string[], old?: boolean }
---@return table
function M.fill(options)
  assert(type(options) == "table")
  options.retries = options.retries or 3
  options.old = nil
  table.remove(options.tags, 1)
  return options
end

---@param numbers number[]
---@return number
function M.sum(numbers)
  local total = 0
  for _, number in ipairs(numbers) do total = total + number end
  return total
end

local kept
---@param point { x: number }
function M.keep(point) kept = point end

---@return number
function M.keptX() return kept.x end

---@param size Size
---@param colour? Colour
---@return string
function M.label(size, colour) return size .. (colours[colour] or "") end

---@param id integer
---@return string
---@overload fun(name: string): integer
function M.convert(id) return type(id) == "string" and #id or tostring(id) end

---@param parse fun(text: string): number?
---@return string
function M.parseWith(parse)
  local value, problem = parse("x")
  return problem or tostring(value)
end

---@param visit fun(self: string, count: integer)
function M.visit(visit) visit("me", 1) end

return M
