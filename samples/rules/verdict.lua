-- Bundled with the program, and given to every rule as `require "verdict"`.
local verdict = {}

function verdict.discount(percent, reason)
  if type(percent) ~= "number" or percent <= 0 or percent > 50 then
    error("a discount must be above 0 and at most 50 percent", 2)
  end
  return string.format("%g%% off: %s", percent, reason)
end

function verdict.hold(reason)
  return "hold: " .. reason
end

return verdict
