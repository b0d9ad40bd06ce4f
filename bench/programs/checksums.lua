-- CRC-32, Adler-32, FNV-1a and MurmurHash3 of a block of data.
local crc_table = {}
for i = 0, 255 do
  local c = i
  for _ = 1, 8 do
    c = c & 1 == 1 and 0xEDB88320 ~ (c >> 1) or c >> 1
  end
  crc_table[i] = c
end

local function crc32(s)
  local crc = 0xFFFFFFFF
  for i = 1, #s do
    crc = crc_table[(crc ~ s:byte(i)) & 0xFF] ~ (crc >> 8)
  end
  return crc ~ 0xFFFFFFFF
end

local function adler32(s)
  local a, b = 1, 0
  for i = 1, #s do
    a = (a + string.byte(s, i)) % 65521
    b = (b + a) % 65521
  end
  return (b << 16) | a
end

local function fnv1a(s)
  local hash = 2166136261
  for i = 1, #s do
    hash = ((hash ~ s:byte(i)) * 16777619) & 0xFFFFFFFF
  end
  return hash
end

local function rotl(x, n)
  return ((x << n) | (x >> (32 - n))) & 0xFFFFFFFF
end

local function murmur3(s, seed)
  local h = seed
  for i = 1, #s - 3, 4 do
    local a, b, c, d = s:byte(i, i + 3)
    local k = a | b << 8 | c << 16 | d << 24
    k = (k * 0xcc9e2d51) & 0xFFFFFFFF
    k = (rotl(k, 15) * 0x1b873593) & 0xFFFFFFFF
    h = (rotl(h ~ k, 13) * 5 + 0xe6546b64) & 0xFFFFFFFF
  end
  h = h ~ #s
  h = ((h ~ (h >> 16)) * 0x85ebca6b) & 0xFFFFFFFF
  h = ((h ~ (h >> 13)) * 0xc2b2ae35) & 0xFFFFFFFF
  return h ~ (h >> 16)
end

local bytes, state = {}, 2463534242
for i = 1, 65536 do
  state = state ~ (state << 13) & 0xFFFFFFFF
  state = state ~ (state >> 17)
  state = state ~ (state << 5) & 0xFFFFFFFF
  bytes[i] = string.char(state & 0xFF)
end
local block = table.concat(bytes)

local total = 0
for round = 1, 110 do
  local data = string.format("%04d", round) .. block
  total = (total + crc32(data) + adler32(data) + fnv1a(data) + murmur3(data, round)) % 0x100000000
end
print(string.format("%08x", total))
