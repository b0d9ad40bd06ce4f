-- Counts words and word pairs in a generated text, then lists the most frequent.
local seed = 42
local function random(n)
  seed = seed * 16807 % 2147483647
  return seed % n + 1
end

local syllables = { "ka", "lo", "mi", "ren", "sta", "vo", "qu", "ix", "the", "an", "dor", "el", "by", "sh", "un" }
local vocabulary = {}
for i = 1, 6000 do
  local word = ""
  for _ = 1, random(3) + 1 do
    word = word .. syllables[random(#syllables)]
  end
  vocabulary[i] = random(10) == 1 and word:sub(1, 1):upper() .. word:sub(2) or word
end

local lines = {}
for i = 1, 20000 do
  local words = {}
  for j = 1, 6 + random(8) do
    words[j] = vocabulary[random(random(#vocabulary))]
  end
  lines[i] = table.concat(words, " ") .. (i % 3 == 0 and "." or ",")
end
local text = table.concat(lines, "\n")

local function count(text)
  local words, bigrams = {}, {}
  for line in text:gmatch("[^\n]+") do
    local previous
    for word in line:lower():gmatch("%a+") do
      words[word] = (words[word] or 0) + 1
      if previous and #previous <= 5 then
        local key = previous .. " " .. word
        bigrams[key] = (bigrams[key] or 0) + 1
      end
      previous = word
    end
  end
  return words, bigrams
end

local function top(counts, limit)
  local list, distinct = {}, 0
  for word, n in pairs(counts) do
    distinct = distinct + 1
    if n > 3 then list[#list + 1] = word end
  end
  table.sort(list, function(a, b)
    if counts[a] ~= counts[b] then return counts[a] > counts[b] end
    return a < b
  end)
  local result = {}
  for i = 1, limit do
    result[i] = list[i] .. "=" .. counts[list[i]]
  end
  return distinct .. " distinct: " .. table.concat(result, ", ")
end

local words, bigrams
for _ = 1, 10 do
  words, bigrams = count(text)
end
print(top(words, 5))
print(top(bigrams, 3))
