-- Random changes to a table and to a model of it, whose keys are all computed strings. They must never disagree.
local random = math.random
local others = { "x", "name", "two words", "__kept", 1.5, true, {}, print, math.maxinteger, 1 << 40, ("long"):rep(9) }

local function exercise(seed)
  math.randomseed(seed)
  local subject, model, size, top = {}, {}, 0, 0
  if seed % 5 == 0 then setmetatable(subject, { __mode = "v" }) end

  local function label(key) return "<" .. tostring(key) end
  local function note(key, value)
    size = size + (value and 1 or 0) - (model[label(key)] and 1 or 0)
    model[label(key)] = value and { key = key, value = value }
  end
  local function set(key, value)
    subject[key] = value
    note(key, value)
  end
  local function expected(key) return model[label(key)] and model[label(key)].value end
  local function length()
    local border = #subject
    assert(not expected(border + 1) and (border == 0 or expected(border)), "# is no border")
    return border
  end

  local changes = {
    function(turn) top = top + 1; set(top, turn) end,
    function(turn) top = top + random(3); set(top, turn) end,
    function(turn, width) top = top + 1; set(top, turn); if top > width + 1 then set(top - width, nil) end end,
    function() if top > 0 then set(top, nil); top = top - 1 end end,
    function(turn) set(random(-2, top + 3), turn) end,
    function() set(random(-2, top + 3), nil) end,
    function(turn) set(others[random(#others)], turn % 3 > 0 and turn or nil) end,
    function(turn, width) set(("n%d_%d"):format(seed, random(width)), turn % 3 > 0 and turn or nil) end,
    function(turn) subject.x, subject.name = turn, nil; note("x", turn); note("name", nil) end,
    function() local key = next(subject); if key then set(key, nil) end end,
    function(turn) local at = length() + 1; table.insert(subject, turn); note(at, turn) end,
    function() local at = length(); assert(table.remove(subject) == expected(at)); note(at, nil) end,
    function(turn, width)
      -- A name becomes a constant of some chunk only now.
      local name = ("n%d_%d"):format(seed, random(width))
      if turn > 3 then return end
      assert(load(("local t = ... local old = t.%s t.%s = 1 return old"):format(name, name))(subject) == expected(name))
      note(name, 1)
    end,
  }

  local function stepwise(t) return function(_, key) return next(t, key) end end
  local function walk(iterate, clears)
    local seen, count, before = {}, 0, size
    for key, value in iterate(subject) do
      assert(expected(key) == value and not seen[label(key)], "a wrong or repeated entry")
      seen[label(key)], count = true, count + 1
      set(key, not (clears and random(10) > 1) and value + 1 or nil)
      if clears then length() end
    end
    assert(count == before, "a walk missed an entry")
  end

  for _ = 1, 14 do
    local change, width = changes[random(#changes)], random(60)
    for turn = 1, random(300) do
      change(turn, width)
      if random(40) == 1 then walk(turn % 2 == 0 and pairs or stepwise, random(8) == 1) end
    end
    for _, entry in pairs(model) do assert(subject[entry.key] == entry.value, "a lost entry") end
  end
end

for seed = 1, tonumber(arg and arg[1]) or 25 do exercise(seed) end
print("agreed")

-- The walk's key was in the hash once, then in the array, and is now cut off with the array's end.
local moved = { [-1] = true, name = true }
moved[3] = true
moved[1], moved[2] = true, true
local visits, key = 0, next(moved)
while key do
  visits, moved[key] = visits + 1, nil
  assert(#moved <= 3)
  key = next(moved, key)
end
print(visits)
