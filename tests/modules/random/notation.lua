-- Random texts in the notation of re, some of them broken. Arguments: a seed and a count.
local dice, re = require "dice", require "re"
local roll, pick = dice.roll, dice.pick

local definitions = { up = string.upper, word = re.compile "'ab'", any = function() return true end, join = function(a, b) return dice.show { a, b } end }
local leaves = { "'a'", '"b"', "'ab'", "''", ".", "[ab]", "[^a]", "[a-c]", "[]-]", "[%d%s]", "%a", "%W", "%nl", "%word", "%digit", "{}", "=g", "r", "<r>" }
local forms = {
  "@ @", "@ @", "@ / @", "(@)", "( @ )*", "@+", "@?", "@^2", "@^+1", "@^-2", "!@", "& @", "{@}", "{:@:}", "{:g: @ :}", "{~ @ ~}", "{| @ |}",
  "@ -> '[%0]'", "@ -> {}", "@->1", "@ => any", "{@} ~> join", "{.} -> up @", "(r <- 'a' @ / 'b')", "@ -- note\n",
}

local function expression(depth)
  if depth == 0 or roll(6) == 1 then return pick(leaves) end
  return (pick(forms):gsub("@", function() return expression(depth - 1) end))
end

for _ = 1, tonumber(arg[2]) do
  local source = (roll(3) == 1 and "s <- " or "") .. expression(roll(3))
  if source:find("^s") then source = source .. " r <- 'c' " .. expression(1) end
  if roll(5) == 1 then
    local place = roll(#source)
    source = source:sub(1, place - 1) .. pick { "", "", ")", "{", "'", "]", " ", "-", ":" } .. source:sub(place + 1)
  end
  local built, pattern = pcall(re.compile, source, definitions)
  print(dice.show(source), built or pattern:match("pattern error.*"))
  for _ = 1, built and 3 or 0 do
    local subject = dice.text({ "a", "a", "b", "c", "1", " ", "\n", "]" }, 5)
    print(dice.show(subject), dice.outcome(re.match, subject, pattern), dice.outcome(re.find, subject, pattern, 2))
    print(dice.outcome(re.gsub, subject, pattern, "<%0>"))
  end
end
