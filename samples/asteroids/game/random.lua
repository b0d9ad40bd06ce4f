local random = {}

function random.between(low, high)
  return low + (high - low) * math.random()
end

function random.vector(shortest, longest)
  return Vector.polar(random.between(0, 2 * math.pi), random.between(shortest, longest))
end

return random
