package.preload.early = function(...) return { ... } end
local early, source = require("early")
print(early[1], early[2], source, require("early") == early, select("#", require("early")))

package.preload.silent = function() end
package.preload.self_storing = function(name) package.loaded[name] = "stored" end
package.preload.declining = function() return false end
print(require("silent"), require("self_storing"), require("declining"))

local base = os.tmpname()
local function save(module, text) assert(io.open(base .. module, "w")):write(text):close() end
local function hide(text) return (text:gsub(base:gsub("%p", "%%%0"), "BASE")) end
package.path, package.cpath = base .. "?;./?.none", "./?.so"
save("good", "return table.concat({ ... }, ' ')")
save("broken", "return +")
print(hide(require("good")))
print(hide(select(2, pcall(require, "broken"))))
print(hide(select(2, pcall(require, "no.such"))))
print(hide(package.searchpath("good", package.path)))
print(package.searchpath("a.b", "?.x;y/?/?"))
print(package.searchpath("a.b", "?", ""))
print(package.searchpath("a.b", "?", ".", "$&"))
for _, module in ipairs{ "good", "broken", "" } do os.remove(base .. module) end

print(#package.searchers, package.config)
package.searchers = { function(name) return "not " .. name end, function() end, function(name)
  if name == "found" then return function(_, extra) return extra end, "extra" end
end }
print(require("found"))
print(pcall(require, "other"))
package.searchers = nil
print(pcall(require, "other"))
print(require("string") == string)
-- only run: it writes the modules that it requires
