-- Gives a function that tells what a program prints, first outside any coroutine and then inside them.
-- The reference and Moonlift both run this same file.
local before_run, load_program = ...
local unpack = table.unpack or unpack
local gsub, byte = string.gsub, string.byte
local lines

local function describe(value)
  local kind = type(value)
  if kind == "number" then
    if value ~= value then return "nan" end
    local subtype = math.type and math.type(value)
    -- An integer must never be JavaScript's -0, which only a division shows.
    if subtype == "integer" then return value == 0 and 1 / value < 0 and "-0" or string.format("%d", value) end
    return string.format(subtype and "%.17gf" or "%.17g", value)
  elseif kind == "string" then
    return '"' .. gsub(value, "[^ -~]", function(odd) return "\\" .. byte(odd) end) .. '"'
  elseif kind == "table" then
    return "table" .. (type(rawget(value, "tag")) == "string" and ":" .. rawget(value, "tag") or "")
  end
  return (kind == "nil" or kind == "boolean") and tostring(value) or kind
end

local function show(...)
  local values = { ... }
  for index = 1, select("#", ...) do values[index] = describe(values[index]) end
  lines[#lines + 1] = table.concat(values, " ")
  return ...
end

-- The order of traversal is not defined, so the entries are sorted.
local function dump(subject)
  local entries = {}
  for key, value in next, subject do
    -- Before 5.3 a key may keep the sign of -0, which docs/dialects.md lists as a difference.
    entries[#entries + 1] = (key == 0 and "0" or describe(key)) .. "=" .. describe(value)
  end
  table.sort(entries)
  lines[#lines + 1] = "{" .. table.concat(entries, " ") .. "}"
end

-- Yields to `try`, which gives the same values back. lua5.1 cannot yield across pcall or a metamethod, and
-- lua5.2 misreads what `__le` gives after a yield. So there only Moonlift yields, and leaves no trace of it.
local is_old = _VERSION < "Lua 5.3"
local resumed
local function pause(...)
  if resumed and coroutine.running() == resumed and (before_run or not is_old) then return coroutine.yield(...) end
  return ...
end

-- Lua 5.4.4 drops operands of `..` if its stack grows inside a `__concat`, so there the stack is grown beforehand.
local is_fragile = not before_run and _VERSION == "Lua 5.4"
local function with_room(body)
  return is_fragile and function(...) unpack({}, 1, 400) return body(...) end or body
end

local function try_directly(body, ...) show(pcall(with_room(body), ...)) end

local function try_in_coroutine(body, ...)
  local thread, outer = coroutine.create(with_room(body)), resumed
  local function step(ok, ...)
    if coroutine.status(thread) == "dead" then return show(ok, ...) end
    if not is_old then lines[#lines + 1] = "yield" end
    return step(coroutine.resume(thread, ...))
  end
  resumed = thread
  step(coroutine.resume(thread, ...))
  resumed = outer
end

-- Tries a kernel on each three of the values, which it also finds in its tables and in a global.
local environment
local function try_triples(kernel, record, list, grid, ...)
  grid[2], grid[3] = list, list
  local values = { ... }
  for first = 1, select("#", ...), 3 do
    local a, b, c = unpack(values, first, first + 2)
    record.x, record.y, record.inner, environment.common = b, c, { x = a, y = b }, c
    list[1], list[2], list[3], grid[1] = c or 1, a or 2, b or 3, { a or 1, b or 2, c or 3 }
    environment.try(kernel, a, b, c, 1)
    show(environment.common, record.x, record.y, list[1], list[2], grid[1][1])
  end
end

local function try_pairs(kernel, ...)
  local values = { ... }
  for first = 1, select("#", ...), 2 do environment.try(kernel, values[first], values[first + 1], 1) end
end

local rolled, pending_edits
local function roll(sides)
  rolled = (rolled * 1103 + 12345) % 65521
  return rolled % sides + 1
end

local function apply_edit(edits)
  pending_edits = nil
  if #edits > 0 then show(pcall(edits[roll(#edits)])) end
  pending_edits = edits
end

-- Now and then applies one of the edits of `churn` in the middle of whatever called it.
local function meddle()
  if pending_edits and roll(6) == 1 then apply_edit(pending_edits) end
  return 1
end

-- Runs every probe after each of several edits. The first runs see nothing changed, and let sites settle.
local function churn(probes, edits)
  for turn = 1, #edits > 0 and 10 or 2 do
    if turn > 2 then apply_edit(edits) end
    for index = 1, #probes do environment.try(probes[index]) end
  end
  pending_edits = nil
end

-- Runs a function in two coroutines by turns. Each yield gets a new number, and `between` runs after each.
local function interleave(body, between)
  local threads = { coroutine.create(with_room(body)), coroutine.create(with_room(body)) }
  for turn = 1, 60 do
    local thread = threads[roll(2)]
    if coroutine.status(thread) == "suspended" then show(coroutine.resume(thread, turn % 7, 0.5, 4)) end
    between(turn)
  end
end

local function overwrite(record, list, value)
  environment.common, record.x, list[1] = value, value, value or 0
  return pause(value)
end

local function copy(original)
  local result = {}
  for key, value in pairs(original) do result[key] = value end
  return result
end

-- Programs replace library functions, so each run has its own globals and library tables.
local globals = { show = show, dump = dump, pause = pause, try_triples = try_triples, overwrite = overwrite }
globals.try_pairs, globals.churn, globals.meddle, globals.interleave = try_pairs, churn, meddle, interleave
for name in ([[assert bit bit32 collectgarbage coroutine error getmetatable ipairs next pairs pcall rawequal rawget
  rawlen rawset select setfenv setmetatable tonumber tostring type utf8 xpcall]]):gmatch("%w+") do
  globals[name] = _G[name]
end
globals.unpack = unpack
function globals.same(value) return value end

local function run(chunk, try)
  environment = copy(globals)
  environment.math, environment.table, environment.string = copy(math), copy(table), copy(string)
  environment._G, environment.try = environment, try
  if setfenv then setfenv(chunk, environment) else debug.setupvalue(chunk, 1, environment) end
  if before_run then before_run() end
  rolled, pending_edits = #lines, nil
  try(chunk, 1, 2.5, "three")
  if getmetatable("").__index ~= string then getmetatable("").__index = string end
end

return function(source)
  local chunk, problem = (load_program or loadstring or load)(source, "=program")
  if not chunk then return "unfit: " .. problem end
  -- lua5.4 compiles `x - 0` as `x + 0`, which differs for -0.0. These bytes are the instruction that follows.
  if not before_run and _VERSION == "Lua 5.4" and string.dump(chunk):find("[\47\175].\127\7") then
    return "unfit: it subtracts the constant 0"
  end
  lines = {}
  run(chunk, try_directly)
  lines[#lines + 1] = "-- in coroutines"
  run(chunk, try_in_coroutine)
  return table.concat(lines, "\n")
end
