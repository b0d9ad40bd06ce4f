local verdict = require "verdict"

-- findCustomer is async in JavaScript. The rule waits here, and pcall catches a rejection.
local found, customer = pcall(findCustomer, order.customer)
if not found then
  return verdict.hold(customer.message)
end

local total = 0
for _, item in ipairs(order.items) do
  total = total + item.price * item.quantity
end

if customer.years >= 5 then
  return verdict.discount(10, "a customer for " .. customer.years .. " years")
elseif customer.years == 0 and total > 300 then
  return verdict.hold("a first order of " .. total)
end
