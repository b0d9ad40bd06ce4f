-- The order is read-only.
if order.items[1].price > 50 then
  order.items[1].price = 1
end
