-- Point at the underline, then mend the line.
local function describe(count)
  if count != 1 then
    return count .. " moons"
  end
  return "one moon"
end

print(describe(1), describe(95))
