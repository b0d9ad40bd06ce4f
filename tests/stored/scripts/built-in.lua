-- Each built-in module, and a constant text for `load`, which is compiled with the script.
local lpeg, re, cjson, lfs = require("lpeg"), require("re"), require("cjson"), require("lfs")
local system, term = require("system"), require("term")

local number = lpeg.R("09") ^ 1 / tonumber
print(cjson.encode(lpeg.Ct(number * ("," * number) ^ 0):match("1,22,333")), re.gsub("moon", "'o'", "0"))
print(cjson.decode('{"list":[true]}').list[1], lfs.attributes(".", "mode"))
print(type(system.gettime), type(term.isatty))
print(load("local a, b = ... return a // b")(7, 2))
