-- Strings and tables with computed keys: builds lines, splits them and counts their words.
local syllables = { "ka", "lo", "mi", "ne", "su", "ta", "ri", "po" }

local function make_line(seed)
  local line = ""
  for _ = 1, 12 do
    seed = (seed * 1309 + 13849) % 65521
    line = line .. syllables[seed % 8 + 1] .. syllables[seed // 8 % 8 + 1] .. seed % 37 .. " "
  end
  return line
end

local function count_words(line, counts)
  local start = 1
  for index = 1, #line do
    if line:byte(index) == 32 then
      local word = line:sub(start, index - 1)
      counts[word] = (counts[word] or 0) + 1
      start = index + 1
    end
  end
end

local counts = {}
for seed = 0, 99999 do count_words(make_line(seed), counts) end
local distinct, letters = 0, 0
for word, count in pairs(counts) do
  distinct = distinct + 1
  letters = letters + #word * count
end
print(distinct, letters)
