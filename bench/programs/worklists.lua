-- Graph chores with sets as worklists: reachability, a topological order, and a short job queue.
local seed = 2718
local function random(n)
  seed = seed * 16807 % 2147483647
  return seed % n + 1
end

local modules = {}
for i = 1, 1500 do
  local module = { name = "module_" .. i, index = i, imports = {}, users = {} }
  for _ = 1, math.min(i - 1, 4) do
    local other = modules[random(i - 1)]
    module.imports[other] = true
    other.users[module.name] = module
  end
  modules[i] = module
end

local function affected_by(module)
  local pending, seen, total = { [module] = true }, {}, 0
  while next(pending) do
    local current = next(pending)
    pending[current] = nil
    seen[current.name] = true
    total = total + current.index
    for name, user in pairs(current.users) do
      if not seen[name] then pending[user] = true end
    end
  end
  return total
end

local function build_depth()
  local waiting, ready, depth, deepest = {}, {}, {}, 0
  for _, module in ipairs(modules) do
    local count = 0
    for _ in pairs(module.imports) do count = count + 1 end
    waiting[module] = count
    if count == 0 then table.insert(ready, module) end
  end
  while #ready > 0 do
    local module = table.remove(ready)
    local level = depth[module] or 1
    deepest = math.max(deepest, level)
    for _, user in pairs(module.users) do
      depth[user] = math.max(depth[user] or 1, level + 1)
      waiting[user] = waiting[user] - 1
      if waiting[user] == 0 then table.insert(ready, user) end
    end
  end
  return deepest
end

local affected, depth = 0, 0
for i = 1, 700 do affected = affected + affected_by(modules[i]) end
for _ = 1, 250 do depth = depth + build_depth() end

local jobs, finished = {}, 0
for i = 1, 30 do jobs[i] = i end
for _ = 1, 800000 do
  local job = table.remove(jobs, 1)
  finished = finished + job % 3
  table.insert(jobs, job + 1)
end
print(affected, depth, finished)
