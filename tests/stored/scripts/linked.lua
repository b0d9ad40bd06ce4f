local party, paths = require("party"), require("paths")

local linked = { sides = 4 }
function linked.describe(width) return party.Shape.new(width, 2):describe() end
function linked.base(path) return paths.basename(path) end
return linked
