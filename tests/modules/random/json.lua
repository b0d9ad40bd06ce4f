-- Random values to encode and random texts to decode, under random settings. Arguments: a seed and a count.
local dice, cjson = require "dice", require "cjson"
local roll, pick = dice.roll, dice.pick

local function number()
  local whole = roll(10 ^ roll(9) // 1 | 0) * pick { 1, -1 }
  return pick {
    whole, whole / 10 ^ roll(6), whole / 1000 - 90, whole * 10.0 ^ (roll(60) - 30), whole / 7, whole << roll(40), whole + 0.5,
    pick { 0, -0.0, 1 / 0, -1 / 0, 0 / 0, 2 ^ 31, 2 ^ 53, 1e14, 99999999999999.9, 0.1 + 0.2, 5e-324 },
  }
end

local function text() return dice.text({ "a", "key", '"', "\\", "/", "\n", "\0", "\127", "\255", "é", ("long "):rep(9) }, 4) end

-- An object gets one key, because the order of several is not fixed.
local function value(depth)
  local kind = roll(depth > 0 and 9 or 5)
  if kind <= 2 then return number() end
  if kind <= 4 then return text() end
  if kind == 5 then return pick { true, false, cjson.null, roll(20) == 1 and print } end
  if kind == 6 then return { [pick { text(), text(), roll(20), -1, 0.5, true }] = value(depth - 1) } end
  local list = {}
  for index = 1, roll(5) - 1 do list[index] = value(depth - 1) end
  if #list == 3 then list[2] = nil end
  return list
end

local pieces = {
  "[", "]", "{", "}", ",", ":", " ", "\n", '"', '"k"', '"k":', "\\", "\\u00e9", "\\ud83c", "\\uDF19", "\\u20aC", "\\n", "\\u12", "\0",
  "0", "1", "25", "-", "+", ".", "e", "E-", "x", "p", "inf", "NaN", "true", "null", "fals", "12345678901234567",
}

for _ = 1, tonumber(arg[2]) do
  local json = cjson.new()
  if roll(3) == 1 then
    json.encode_number_precision(roll(14))
    json.encode_invalid_numbers(pick { true, false, "null" })
    json.decode_invalid_numbers(roll(2) == 1)
    json.encode_sparse_array(false, roll(3) + 1, roll(20))
    json.encode_max_depth(roll(5))
    json.decode_max_depth(roll(4))
  end
  local subject = value(3)
  print(dice.outcome(json.encode, subject))
  local encoded, document = pcall(json.encode, subject)
  if encoded then
    print(dice.outcome(json.decode, document))
    local place = roll(#document)
    document = document:sub(1, place - 1) .. dice.text(pieces, 2) .. document:sub(place + roll(2) - 1)
    print(dice.show(document), dice.outcome(json.decode, document))
  end
  document = pick { "", '"', "[" } .. dice.text(pieces, 4) .. pick { "", '"', "]" }
  print(dice.show(document), dice.outcome(json.decode, document))
end
