-- Works out the formulas of a CSV file and prints the sheet.  Usage: main.lua [FILE.csv]
local csv = require "csv"
local grid = require "grid"
local Sheet = require "sheet"

local example = [[
Item,Price,Count,Cost,Share %
Oxygen tank,120.5,4,=B2*C2,=100*D2/D6
"Rover, used",1899,1,=B3*C3,=100*D3/D6
Dried crêpes,2.25,180,=B4*C4,=100*D4/D6
Flag,35,2,=B5*C5,=100*D5/D6
Total,,=SUM(C2:C5),=SUM(D2:D5),=SUM(E2:E5)
Dearest,=MAX(B2:B5),,=MAX(D2:D5),
Mistakes,=B8+1,=1/(C5-2),=A2*2,=SUM(D2
]]

local function read(path)
  local file <close>, problem = io.open(path)
  local text = file and file:read "a"
  if text then return text end
  io.stderr:write("cannot read ", problem or path, "\n")
  os.exit(1)
end

local path = ...
local sheet = Sheet.new(csv.parse(path and read(path) or example))
print(grid.render(sheet:results()))
