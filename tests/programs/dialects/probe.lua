-- Probes that every dialect runs. Each is compiled apart, because not every dialect accepts every one.
local compile = loadstring or load

local function report(source, ...)
  local texts = {}
  for index = 1, select("#", ...) do
    local value = select(index, ...)
    local kind = type(value)
    texts[index] = (kind == "table" or kind == "function" or kind == "thread") and kind or tostring(value)
  end
  print(source, "->", (table.concat(texts, ", "):gsub("%-nan", "nan")))
end

local function probe(source)
  local chunk, problem = compile("return " .. source, "=probe")
  if not chunk then chunk, problem = compile(source, "=probe") end
  if chunk then report(source, pcall(chunk)) else report(source, problem) end
end

return function(sources)
  for source in sources:gmatch("[^\n]+") do probe(source) end
end
