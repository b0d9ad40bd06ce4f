-- The lines that a hook sees, and the active lines, for each kind of statement.
local cases = {
  "if\nmath.sin(1)\nthen\nx = 1\nelse\nx = 2\nend\nx = 3",
  "local a = 2\nif a == 1 then\nx = 1\nelseif a == 2 then\nif a then\nx = 2\nend\nelse\nx = 3\nend",
  "local n = 0\nwhile n < 2 do\nn = n + 1\nif n == 1 then\nx = n\nend\nend",
  "local n = 0\nwhile true do\nn = n + 1\nif n > 1 then\nbreak\nend\nend",
  "local n = 0\nrepeat\nlocal m = n\nn = n + 1\nuntil m\n>= 1",
  "for i = 1, 2 do x = i end",
  "for i = 1,\n2\ndo\nlocal f = function()\nreturn i\nend\nend",
  "for _, v in ipairs { 1, 2 } do x = v end",
  "for k, v in\npairs({ 1, 2 })\ndo\nif k == 1 then\ngoto continue\nend\nx = v\n::continue::\nend\nx = 0",
  "local t = {\n1,\n{ 2 },\nname = 'x',\n[1 + 2] =\n{},\nmath.abs(\n-1\n),\n}",
  "local t =\n-- a comment\n{\n}\nx = t",
  "x = ('a')\n:rep(\n2\n)\n:upper()\n.. 'b'\n.. 'c'",
  "local a, b = 1, nil\nx = a\nand b\nor\nnot a",
  "local a\nlocal b\nlocal c <const> = 1 + 2\nlocal d = c\n+ 4",
  "local function f(...)\nreturn 1,\n...\nend\nlocal a, b = f(\n2)\na, b =\nb,\na",
  "local t = {}\nfunction t.f()\nend\nt.f()\nreturn\nt.f()",
  "do\nlocal c <close> = setmetatable({}, {\n__close = function()\nend\n})\nx = 1\nend\nx = 2",
  "local n = 0\n::top::\nn = n + 1\nif n < 3 then goto top end",
}
for index, source in ipairs(cases) do
  local chunk, seen, active = assert(load(source, "=case")), {}, {}
  debug.sethook(function(_, line)
    if debug.getinfo(2, "S").source == "=case" then seen[#seen + 1] = line end
  end, "l")
  chunk()
  debug.sethook()
  for line in pairs(debug.getinfo(chunk, "L").activelines) do active[#active + 1] = line end
  table.sort(active)
  print(index, table.concat(seen, " "), "|", table.concat(active, " "))
end
