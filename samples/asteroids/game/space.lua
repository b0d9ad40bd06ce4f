-- The playing field, whose opposite edges meet.
local space = {}

local width, height = screen.width, screen.height
space.center = Vector(width / 2, height / 2)

function space.wrap(position)
  return Vector(position.x % width, position.y % height)
end

--- By the shortest way, which may cross an edge.
function space.distance(from, to)
  return (space.wrap(to - from + space.center) - space.center):length()
end

--- Where to draw something: in up to four places, if it lies across edges.
function space.appearances(position, reach)
  local places = { position }
  local across = position.x < reach and width or position.x > width - reach and -width
  local down = position.y < reach and height or position.y > height - reach and -height
  if across then places[#places + 1] = position + Vector(across, 0) end
  if down then places[#places + 1] = position + Vector(0, down) end
  if across and down then places[#places + 1] = position + Vector(across, down) end
  return places
end

return space
