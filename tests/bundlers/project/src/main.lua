print("main starts")
local game = require "game"
print("once", game == require "game", game.update(1))
print("cycle", require("shapes").area(), require("shapes.square").owner())
print("optional", (pcall(require, "missing")))
print("computed", require("levels." .. #"x").name)
print("path", require("greeting")("wörld"))
if game.frames > 100 then require "never" end
