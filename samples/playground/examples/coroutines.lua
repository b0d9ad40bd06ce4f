-- A coroutine yields from any depth, even through pcall.
local function arrange(letters, chosen)
  if letters == "" then coroutine.yield(chosen) end
  for index = 1, #letters do
    local rest = letters:sub(1, index - 1) .. letters:sub(index + 1)
    pcall(arrange, rest, chosen .. letters:sub(index, index))
  end
end

local function anagrams(word)
  return coroutine.wrap(function() arrange(word, "") end)
end

for word in anagrams "lua" do
  print(word)
end
