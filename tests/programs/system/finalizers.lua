local meta = { __gc = function(self) print("finalizing", self.name, self.late, self[1], self.method and self:method()) end }

local function abandon(name)
  local object = setmetatable({ name = name }, meta)
  object.late = "set afterwards"
  object[1] = "item"
  object["meth" .. "od"] = function() return "called" end
end
abandon("first")
abandon("second")
collectgarbage()
print("collected")

local name = os.tmpname()
local function forget_to_close() io.open(name, "w"):write("not lost") end
forget_to_close()
collectgarbage()
print(io.open(name):read("a"))
os.remove(name)

survivor = setmetatable({ name = "survivor" }, meta)
failing = setmetatable({}, { __gc = function() error("only a warning") end })
latest = setmetatable({ name = "latest" }, meta)
collectgarbage()
print("the end")

local function collect() collectgarbage() end
local function leave_block()
  local finalized, values = {}, setmetatable({}, { __mode = "v" })
  do
    local first = setmetatable({}, { __gc = function() finalized[#finalized + 1] = "first" end })
    local second = setmetatable({}, { __gc = function() finalized[#finalized + 1] = "second" end })
    values.both = { first, second }
  end
  values.closure = function() return values end
  collect()
  print(table.concat(finalized, " "), next(values))
end
leave_block()
