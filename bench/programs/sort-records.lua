-- Sorts a table of employees by several keys, and plain lists of numbers and names.
local seed = 7
local function random(n)
  seed = seed * 48271 % 2147483647
  return seed % n + 1
end

local departments = { "sales", "support", "research", "legal", "design", "finance" }
local employees = {}
for id = 1, 60000 do
  employees[id] = {
    id = id,
    name = string.char(64 + random(26), 96 + random(26), 96 + random(26)) .. random(999),
    department = departments[random(#departments)],
    salary = 30000 + random(90000),
    rating = random(1000) / 200,
  }
end

local function by(field)
  return function(a, b)
    if a[field] == b[field] then return a.id < b.id end
    return a[field] < b[field]
  end
end

local checksum = 0
local function record(list)
  for i = 1, #list, 97 do
    checksum = (checksum * 31 + list[i].id) % 1000003
  end
end

for _, field in ipairs({ "salary", "name", "rating" }) do
  table.sort(employees, by(field))
  record(employees)
end

table.sort(employees, function(a, b)
  if a.department ~= b.department then return a.department < b.department end
  if a.salary ~= b.salary then return a.salary > b.salary end
  return a.id < b.id
end)
record(employees)

local scores, names = {}, {}
for i = 1, 200000 do scores[i] = random(1000000) end
table.sort(scores, function(a, b) return a > b end)
for i, employee in ipairs(employees) do names[i] = employee.name end
table.sort(names)

print(checksum, scores[1], scores[100000], names[1], names[#names])
