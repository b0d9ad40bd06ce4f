-- Validates orders under pcall. About a third fail, with messages, error objects or faults of the script.
local ValidationError = {}
ValidationError.__index = ValidationError
ValidationError.__tostring = function(e) return e.field .. ": " .. e.reason end

local function reject(field, reason)
  error(setmetatable({ field = field, reason = reason }, ValidationError))
end

local function check_number(value, name)
  if type(value) ~= "number" then error(name .. " must be a number", 2) end
  return value
end

local function validate(order)
  assert(order.id, "order has no id")
  local quantity = check_number(order.quantity, "quantity")
  if quantity <= 0 then reject("quantity", "must be positive") end
  if #order.address.city == 0 then error("city is empty") end
  return quantity * order.price
end

local function with_transaction(ledger, f, ...)
  local before = ledger.total
  local ok, result = pcall(f, ...)
  if not ok then
    ledger.total = before
    error(result, 0)
  end
  return result
end

local orders = {}
for i = 1, 1000 do
  orders[i] = {
    id = i % 17 ~= 0 and i or nil,
    quantity = i % 13 == 0 and "many" or i % 11,
    price = i % 50 + 1,
    address = i % 19 ~= 0 and { city = i % 23 == 0 and "" or "Turku" } or nil,
  }
end

local ledger = { total = 0 }
local function book(order) ledger.total = (ledger.total + validate(order)) % 1000003 end
local function describe(problem) return type(problem) == "table" and tostring(problem) or "internal" end

local accepted, rejected, failed, described = 0, 0, 0, 0
for _ = 1, 1000 do
  for _, order in ipairs(orders) do
    local ok, problem = pcall(with_transaction, ledger, book, order)
    if ok then
      accepted = accepted + 1
    elseif getmetatable(problem) == ValidationError then
      rejected = rejected + 1
    else
      failed = failed + 1
    end
    local fine, text = xpcall(validate, describe, order)
    if not fine then described = described + #text end
  end
end
print(accepted, rejected, failed, described, ledger.total)
