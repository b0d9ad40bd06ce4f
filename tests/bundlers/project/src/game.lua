local M = { frames = 0 }
print("game runs")

---@param step number
---@return number
function M.update(step)
  M.frames = M.frames + 1
  return step * 10
end

function M:describe()
  return require("host").shout(("%d frames"):format(self.frames))
end

local function third(value)
  local text = "é" .. value.missing.field
  return text
end

local function second()
  local text = third({})
  return text
end

function M.fail()
  second()
  return false
end

return M
