-- Integers, recursion and lists: queens on a board, a prime sieve and a quicksort.
local function queens(columns, row, size)
  if row > size then return 1 end
  local found = 0
  for column = 1, size do
    local safe = true
    for above = 1, row - 1 do
      local shift = columns[above] - column
      if shift == 0 or shift == row - above or shift == above - row then safe = false break end
    end
    if safe then
      columns[row] = column
      found = found + queens(columns, row + 1, size)
    end
  end
  return found
end

local function primes(limit)
  local composite = {}
  for n = 1, limit do composite[n] = false end
  local count = 0
  for n = 2, limit do
    if not composite[n] then
      count = count + 1
      for multiple = n + n, limit, n do composite[multiple] = true end
    end
  end
  return count
end

local function quicksort(list, low, high)
  if low >= high then return end
  local pivot, left, right = list[(low + high) // 2], low, high
  while left <= right do
    while list[left] < pivot do left = left + 1 end
    while list[right] > pivot do right = right - 1 end
    if left <= right then
      list[left], list[right] = list[right], list[left]
      left, right = left + 1, right - 1
    end
  end
  quicksort(list, low, right)
  quicksort(list, left, high)
end

local seed, medians, count = 7, 0, 0
for _ = 1, 40 do
  local list = {}
  for index = 1, 50000 do
    seed = (seed * 1309 + 13849) % 65521
    list[index] = seed
  end
  quicksort(list, 1, 50000)
  medians = medians + list[25001]
  count = count + primes(200000)
end
print(queens({}, 1, 11), count, medians)
