-- Coroutines as iterators: a tree walk, permutations and a pipeline of filters.
local function insert(node, key)
  if not node then return { key = key } end
  if key < node.key then node.left = insert(node.left, key) else node.right = insert(node.right, key) end
  return node
end

local function in_order(tree)
  local function walk(node)
    if not node then return end
    walk(node.left)
    coroutine.yield(node.key)
    walk(node.right)
  end
  return coroutine.wrap(function() walk(tree) end)
end

local function permutations(items)
  local function arrange(n)
    if n <= 1 then return coroutine.yield(items) end
    for i = 1, n do
      items[n], items[i] = items[i], items[n]
      arrange(n - 1)
      items[n], items[i] = items[i], items[n]
    end
  end
  return coroutine.wrap(function() arrange(#items) end)
end

local function numbers(limit)
  return coroutine.wrap(function()
    for i = 2, limit do coroutine.yield(i) end
  end)
end

local function without_multiples(source, divisor)
  return coroutine.wrap(function()
    for n in source do
      if n % divisor ~= 0 then coroutine.yield(n) end
    end
  end)
end

local tree, seed = nil, 5
for _ = 1, 20000 do
  seed = seed * 16807 % 2147483647
  tree = insert(tree, seed % 100000)
end

local checksum = 0
for _ = 1, 80 do
  for key in in_order(tree) do checksum = (checksum * 3 + key) % 1000003 end
end

local ascending = 0
for p in permutations({ 1, 2, 3, 4, 5, 6, 7, 8, 9 }) do
  if p[1] < p[2] and p[2] < p[3] then ascending = ascending + 1 end
end

local source, survivors = numbers(1000000), 0
for _, prime in ipairs({ 2, 3, 5, 7, 11, 13 }) do source = without_multiples(source, prime) end
for _ in source do survivors = survivors + 1 end

print(checksum, ascending, survivors)
