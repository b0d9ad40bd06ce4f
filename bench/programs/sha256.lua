-- SHA-256 and Base64, as small pure-Lua libraries write them.
local primes = {}
do
  local n = 2
  while #primes < 64 do
    local is_prime = true
    for _, p in ipairs(primes) do
      if n % p == 0 then is_prime = false break end
    end
    if is_prime then primes[#primes + 1] = n end
    n = n + 1
  end
end

local function fraction_bits(x) return math.floor(x % 1 * 2 ^ 32) end
local K, INITIAL = {}, {}
for i = 1, 64 do K[i] = fraction_bits(primes[i] ^ (1 / 3)) end
for i = 1, 8 do INITIAL[i] = fraction_bits(math.sqrt(primes[i])) end

local MASK = 0xffffffff
local function rotr(x, n) return (x >> n | x << (32 - n)) & MASK end

local function sha256(message)
  message = message .. "\128" .. ("\0"):rep((55 - #message) % 64) .. string.pack(">I8", #message * 8)
  local H = { table.unpack(INITIAL) }
  for offset = 1, #message, 64 do
    local w = { string.unpack(">" .. ("I4"):rep(16), message, offset) }
    for i = 17, 64 do
      local x, y = w[i - 15], w[i - 2]
      local s0 = rotr(x, 7) ~ rotr(x, 18) ~ (x >> 3)
      local s1 = rotr(y, 17) ~ rotr(y, 19) ~ (y >> 10)
      w[i] = (w[i - 16] + s0 + w[i - 7] + s1) & MASK
    end
    local a, b, c, d, e, f, g, h = table.unpack(H)
    for i = 1, 64 do
      local t1 = h + (rotr(e, 6) ~ rotr(e, 11) ~ rotr(e, 25)) + ((e & f) ~ (~e & g)) + K[i] + w[i]
      local t2 = (rotr(a, 2) ~ rotr(a, 13) ~ rotr(a, 22)) + ((a & b) ~ (a & c) ~ (b & c))
      h, g, f, e, d, c, b, a = g, f, e, (d + t1) & MASK, c, b, a, (t1 + t2) & MASK
    end
    for i, value in ipairs({ a, b, c, d, e, f, g, h }) do H[i] = (H[i] + value) & MASK end
  end
  return string.pack(">" .. ("I4"):rep(8), table.unpack(H))
end

local ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
local function base64(s)
  local out = {}
  for i = 1, #s, 3 do
    local a, b, c = s:byte(i, i + 2)
    local n = a << 16 | (b or 0) << 8 | (c or 0)
    for shift = 18, 0, -6 do
      local index = (n >> shift & 63) + 1
      local padding = shift == 6 and not b or shift == 0 and not c
      out[#out + 1] = padding and "=" or ALPHABET:sub(index, index)
    end
  end
  return table.concat(out)
end

local digest = "abc"
for _ = 1, 3400 do
  digest = base64(sha256(digest:rep(16)))
end
print(digest)
