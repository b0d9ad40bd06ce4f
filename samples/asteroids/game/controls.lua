local controls = {}

local actions = {
  arrowleft = "left", j = "left",
  arrowright = "right", l = "right",
  arrowup = "thrust", i = "thrust",
  [" "] = "fire",
  p = "pause",
  enter = "start",
}

local held, tapped = {}, {}

--- Notes that a key went down or up, and gives its action.
function controls.key(name, isDown)
  local action = actions[name]
  held[name] = isDown and action or nil
  if action and isDown then tapped[action] = true end
  return action
end

--- A key that was pressed and released between two frames still counts for one.
function controls.wants(action)
  for _, heldAction in pairs(held) do
    if heldAction == action then return true end
  end
  return tapped[action] or false
end

function controls.forgetTaps()
  for action in pairs(tapped) do tapped[action] = nil end
end

return controls
