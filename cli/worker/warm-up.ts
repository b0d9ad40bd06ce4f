import { languageNamed } from "../../compiler/driver/languages.js";
import { translate } from "../../dynamic/translate.js";
import { Interpreter } from "./interpreter.js";

const SAMPLE = `-- Each common construct once.
local Shape, floor = { count = 0, "a", [2] = 1.5 }, math.floor
Shape.__index = Shape
function Shape:grow(by, ...)
  local made, ratio = setmetatable({}, Shape), self.size / 2
  made.size, self[#self + 1] = floor(ratio * by - 1) % 7 & 0xff, select("#", ...)
  for index = 1, #self do if self[index] < -by or not by then break elseif by == 1 then goto done end end
  for key, item in pairs(self) do made[key] = type(item) == "string" and item:sub(1) .. "\\n" or nil end
  while by ~= self do repeat by = assert(by) + 1 until pcall(error, true) end
  ::done:: return print(function() return by, made end)
end
return Shape`;

/** V8 compiles a function when it is first called. This calls those that most runs need, and runs no script. */
export function warmUp(): void {
  const options = { lua: "5.4", optimize: "speed" as const, path: [], include: [] };
  new Interpreter(options, languageNamed("lua"), translate).loadFile(SAMPLE, "sample.lua");
}
