-- Jumps in the places where a minifier drops braces, each in plain code and in a coroutine.
for i = 1, 2 do
  if i == 1 then goto continue end
  print("top", i)
  ::continue::
end

local function negated(flag, list)
  if not flag then
    for i = 1, #list do print("plain", list[i]) end
  else
    for i = 1, #list do
      if list[i] == 1 then goto continue end
      if list[i] > 2 then return "early" end
      ::continue::
    end
  end
  return "late"
end

local function nested(limit)
  local count = 0
  for i = 1, limit do
    for j = 1, limit do
      if j > i then goto next_row end
      if (i + j) % 2 == 0 then goto next_cell end
      count = count + 1
      ::next_cell::
    end
    ::next_row::
  end
  return count
end

local function backward(n)
  local steps = 0
  ::again::
  if n ~= 1 then
    if n % 2 == 0 then n = n // 2 else n = 3 * n + 1 end
    steps = steps + 1
    goto again
  end
  return steps
end

local function chained(value)
  while true do
    if value == nil then
      break
    elseif not value then
      repeat
        if value == false then goto done end
        if value then print("never") end
        ::done::
      until true
    else
      if value > 1 then print("large") end
    end
    value = nil
  end
  return "out"
end

local function all()
  print(negated(false, { 1, 2 }), negated(true, { 1, 2 }), negated(true, { 1, 3 }))
  print(nested(5), backward(27), chained(false), chained(2), chained(1))
end
all()
coroutine.wrap(all)()
