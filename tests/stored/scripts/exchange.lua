-- Passes every kind of value from one copy of party.lua to another. It is valid in every dialect.
local hasIntegers = math.type ~= nil

local function classes(one, other)
  local shape = one.Shape.new(2, 3)
  print(other.describe(shape), shape:grow(1.5):describe(), other.operate(shape, one.Shape.new(1, 20)))
  local Square = other.derive(one.Shape, "square")
  local Tile = one.derive(Square, "tile")
  local tile, spare = Tile.new(4), Tile.new(5)
  local function look()
    for _ = 1, 20 do pcall(one.describe, tile) pcall(other.describe, tile) end
    print(select(2, pcall(one.describe, tile)), select(2, pcall(other.describe, tile)), spare:describe())
  end
  look()
  other.setKind(Tile, nil) look()
  one.setKind(Square, "edited") look()
  other.setKind(tile, "own") look()
  one.setKind(tile, nil) look()
  print(other.metatableOf(tile) == other.metatableOf(spare), one.metatableOf(tile) == getmetatable(tile))
  other.setIndexer(tile, one.Shape) look()
  one.setIndexer(tile, function(_, key) return Square[key] end) look()
  other.swap(tile, other.Shape) look()
  one.set(Square, "ki" .. "nd", function() return "computed" end) look()
  other.swap(tile, nil)
  print(one.metatableOf(tile), tile.describe, (pcall(one.describe, tile)))
  local log = {}
  one.guard(spare, log)
  print(other.label(spare, "new"), other.label(spare, "again"), other.label(Tile.new(1), "free"), #log, log[1])
end

local function numbers(one, other)
  local body = one.body()
  for _, side in ipairs({ other, one, other }) do
    side.advance(body, 1)
    print(other.readBody(body))
    print(one.get(body, "x"), other.get(body, "whole"), body.x, body.count)
  end
  other.setBody(body, 3, 3.0) print(one.readBody(body))
  one.set(body, "x", 4.0) one.set(body, "count", 4) print(other.readBody(body))
  one.advance(body, 4) body.zero = nil print(other.contents(body))
  local floats = one.floats(4)
  print(other.sum(floats), other.get(floats, 2), other.push(floats, 7), one.contents(floats))
  if not hasIntegers then return end
  local generator = one.generator()
  print(other.draw(generator, 3))
  print(one.draw(generator, 2))
  print(other.sum(generator.history), math.type(generator.seed), one.get(generator, "seed"))
end

local function keys(one, other)
  local subject = one.list(10, 20, nil, 40)
  for index, key in ipairs({ "width", "odd" .. " name", "__index", "__proto__", 1.5, 2 ^ 53, 3.0, -1, 0, true }) do
    other.set(subject, key, index)
    assert(one.get(subject, key) == index and subject[key] == index)
  end
  print(subject.width, #subject, one.contents(subject))
  one.set(subject, "width", nil)
  print(subject.width, other.sum(subject), other.push(subject, 50), other.contents(subject))
end

local function functions(one, other)
  local counter = one.counter()
  print(other.call(counter, 2))
  print(other.first(counter, 3), other.pass(counter, 4))
  print(other.pass(one.count, nil, 2, nil))
  print(other.call(one.pass, function() end))
  print(one.bounce(one, other, 50001, 0))
  print(other.collect(one.range(3)))
  local list = one.list(3, 1, 2)
  table.sort(list, function(a, b) return other.first(one.pass, math.max, a, b) ~= b end)
  print(table.concat(list, " "))
end

local function yields(one, other)
  print(other.drive(one.thread(other.descend), other, one, 2))
  print(one.drive(other.thread(one.pass), other.pass, coroutine.yield, "tail"))
  print(one.drive(other.thread(function() one.relay(coroutine.yield, 1) other.raise("late") end)))
  if _VERSION == "Lua 5.1" then return end
  print(one.drive(one.thread(other.touch), one.pauser()))
  print(one.drive(other.thread(function() return select(2, other.try(one.descend, one, other, 1)) end)))
end

local function errors(one, other)
  print(other.try(one.raise, "plain"))
  print(other.try(other.relay, one.raise, "blamed", 2))
  print(select(2, one.try(other.relay, one.raise, { code = 7 })).code)
  print(other.try(one.fault, {}))
  print(other.handle(function() one.relay(other.raise, "deep") end))
  print(pcall(function() one.relay(other.pass, error, "bare", 0) end))
end

local function globals(one, other)
  one.setGlobal(2.0)
  print(other.getGlobal(), sharedGlobal, other.floor(2.5))
  local original = one.replaceFloor(function() return "replaced" end)
  print(other.floor(2.5), math.floor(2.5))
  other.replaceFloor(original)
  print(one.floor(2.5))
end

return function(one, other)
  for _, part in ipairs({ classes, numbers, keys, functions, yields, errors, globals }) do part(one, other) end
end
