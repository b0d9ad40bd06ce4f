package.preload["shapes.square"] = (loadstring or load)([[
  module(..., package.seeall)
  sides = 4
  function area(side) return math.max(side, 0) ^ 2 end
]])
package.preload.closed = (loadstring or load)([[
  module "closed"
  seesPrint = print ~= nil
]])
local square = require "shapes.square"
print(square == shapes.square, square.area(3), square.sides, sides, square._NAME, square._PACKAGE, square._M == square)
print(require("closed").seesPrint, package.loaded.closed == closed)
taken = 1
print(pcall((loadstring or load)("module 'taken.inner'", "=conflict")))
table.insert(package.loaders, 1, function(name) return name == "made" and function() return name end or nil end)
print(pcall(require, "made"))
