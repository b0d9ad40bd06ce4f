-- The sieve of Eratosthenes.
local function primesUpTo(limit)
  local primes, crossedOut = {}, {}
  for number = 1, limit do crossedOut[number] = false end
  for number = 2, limit do
    if not crossedOut[number] then
      primes[#primes + 1] = number
      for multiple = number * number, limit, number do
        crossedOut[multiple] = true
      end
    end
  end
  return primes
end

print(table.concat(primesUpTo(100), " "))

for _, limit in ipairs { 100, 1000, 10000, 100000 } do
  local count = #primesUpTo(limit)
  print(("%4d primes up to %d"):format(count, limit))
end
