-- A library that comes from `require` behaves as its global does.
print(load("return 1,\n\n require('debug').getinfo(1).currentline", "")())
local numbers = require("math")
for i = 1, 2 do print(numbers.floor(i + 0.5)) end
package.loaded.math = { floor = function() return "replaced" end }
for i = 1, 2 do print(require("math").floor(i + 0.5)) end
