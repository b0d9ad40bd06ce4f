-- Renders invoices from a template with gsub and string.format, then reads the totals back.
local template = [[
<div class="invoice" id="${id}">
  <h1>Invoice ${number} for ${customer}</h1>
  <p>${greeting}, your order of ${date} has shipped.</p>
  <table>${rows}</table>
  <p class="total">Total: ${total} EUR</p>
</div>]]

local entities = { ["&"] = "&amp;", ["<"] = "&lt;", [">"] = "&gt;", ['"'] = "&quot;" }
local function escape(s) return (s:gsub('[&<>"]', entities)) end
local function trim(s) return s:match("^%s*(.-)%s*$") end
local function title(s)
  return (s:gsub("(%a)([%w']*)", function(first, rest) return first:upper() .. rest:lower() end))
end
local function slug(s) return (s:lower():gsub("[^%w]+", "-")) end
local function render(text, values)
  return (text:gsub("%${(%w+)}", function(name) return tostring(values[name]) end))
end

local customers = { "  ada LOVELACE ", "smith & sons", 'the "blue" cafe  ', "o'neil <wholesale>" }
local products = { "bolt M8", "washer", "hinge <brass>", "glue & tape", "plank 2x4" }

local length, sum = 0, 0
for i = 1, 80000 do
  local rows, total = {}, 0
  for j = 1, 1 + i % 4 do
    local quantity, price = 1 + (i + j) % 9, ((i * 7 + j * 13) % 5000) / 100
    total = total + quantity * price
    rows[j] = string.format("<tr><td>%-16s</td><td>%3d</td><td>%8.2f</td></tr>",
      escape(products[(i + j) % #products + 1]), quantity, price)
  end
  local customer = title(trim(customers[i % #customers + 1]))
  local page = render(template, {
    id = slug(customer) .. "-" .. i,
    number = ("%06d/%x"):format(i, i * 31),
    customer = escape(customer),
    greeting = i % 2 == 0 and "Hello" or "Good day",
    date = string.format("%04d-%02d-%02d", 2000 + i % 25, i % 12 + 1, i % 28 + 1),
    rows = table.concat(rows),
    total = string.format("%.2f", total),
  })
  length = length + #page
  local euros, cents = page:match("Total: (%d+)%.(%d+)")
  sum = sum + tonumber(euros) * 100 + tonumber(cents)
end
print(length, sum)
