local stock = {}

---@param counts table<string, integer>
---@return string[]
function stock.soldOut(counts)
  assert(type(counts) == "table")
  local names = {}
  for name, count in pairs(counts) do
    if count == 0 then names[#names + 1] = name end
  end
  return names
end

return stock
