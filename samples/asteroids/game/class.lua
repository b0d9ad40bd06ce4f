--- Makes a class, whose instances come from calling it: `Ship(position)` runs `Ship.init`.
return function(base)
  local class = {}
  class.__index = class
  return setmetatable(class, {
    __index = base,
    __call = function(_, ...)
      local instance = setmetatable({}, class)
      instance:init(...)
      return instance
    end,
  })
end
