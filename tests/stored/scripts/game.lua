local game, hits = { score = 0.0 }, 0
local Player = {}
Player.__index = Player

local function points() return 1 end
function Player:hit()
  hits = hits + 1
  game.score = game.score + points()
  return hits .. " " .. game.score
end
function game.join() return setmetatable({}, Player) end
function game.spin() while true do pcall(error) end end
function game.hoard()
  local list = {}
  while true do list[#list + 1] = { #list } end
end

return game
