-- Tables of tables: a matrix product, heat spreading over a plate, and edit distances.
local function matrix(rows, columns, value)
  local m = {}
  for i = 1, rows do
    m[i] = {}
    for j = 1, columns do m[i][j] = value(i, j) end
  end
  return m
end

local function multiply(a, b)
  return matrix(#a, #b[1], function(i, j)
    local sum = 0
    for k = 1, #b do sum = sum + a[i][k] * b[k][j] end
    return sum
  end)
end

local function spread(plate, steps)
  for _ = 1, steps do
    for y = 2, #plate - 1 do
      local above, row, below = plate[y - 1], plate[y], plate[y + 1]
      for x = 2, #row - 1 do
        row[x] = (above[x] + below[x] + row[x - 1] + row[x + 1]) / 4
      end
    end
  end
end

local function edit_distance(a, b)
  local d = {}
  for i = 0, #a do d[i] = { [0] = i } end
  for j = 0, #b do d[0][j] = j end
  for i = 1, #a do
    for j = 1, #b do
      local cost = a:sub(i, i) == b:sub(j, j) and 0 or 1
      d[i][j] = math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + cost)
    end
  end
  return d[#a][#b]
end

local a = matrix(220, 220, function(i, j) return (i - j) / (i + j) end)
local product = multiply(a, a)

local plate = matrix(100, 100, function(y) return y == 1 and 100.0 or 0.0 end)
spread(plate, 1100)

local edits = 0
for i = 1, 45 do
  edits = edits + edit_distance(("kitten on a mat "):rep(12) .. i, ("sitting at a map"):rep(12) .. i * 7)
end
print(string.format("%.6f %.6f %d", product[17][101], plate[20][50], edits))
