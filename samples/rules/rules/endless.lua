-- A mistake: the loop never ends for an order of several items. The step limit stops it.
local index = 1
while index < #order.items do
  local item = order.items[index]
end
