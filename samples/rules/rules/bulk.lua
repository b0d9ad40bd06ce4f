local verdict = require "verdict"

for _, item in ipairs(order.items) do
  if item.quantity >= 10 then
    return verdict.discount(5, item.quantity .. " of " .. item.name)
  end
end
