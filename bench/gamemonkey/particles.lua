-- Floats, fields and methods: particles that fall and bounce. Every value is exact in 32 bits.
local function move(self, dt)
  self.vy = self.vy - 8.0 * dt
  self.x = self.x + self.vx * dt
  self.y = self.y + self.vy * dt
  if self.x < 0.0 or self.x > 500.0 then self.vx = -self.vx end
  if self.y < 0.0 then
    self.y = -self.y
    self.vy = math.min(math.abs(self.vy), 40.0)
    return 1
  end
  return 0
end

local function is_near(self, other)
  return math.abs(self.x - other.x) + math.abs(self.y - other.y) < 50.0
end

local particles = {}
for index = 0, 499 do
  particles[index + 1] = {
    x = index * 0.75, y = index % 90 + 0.5, vx = index % 31 - 15.25, vy = index % 7 * 0.5,
    move = move, is_near = is_near,
  }
end

local bounces, meetings = 0, 0
for frame = 0, 14999 do
  local leader = particles[frame % 500 + 1]
  for _, particle in ipairs(particles) do
    bounces = bounces + particle:move(0.0625)
    if particle:is_near(leader) then meetings = meetings + 1 end
  end
end
print(bounces, meetings)
