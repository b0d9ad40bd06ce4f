-- The line that a run-time error names when an operation spans several. Each space becomes a line break.
local cases = {
  "return none . x", "return t . x . y . z", "return t [ 1 ] [ 2 ]", "return none . x + 1", "return 1 + none . x",
  "return ( none . x )", "return none . x , 1", "return 1 , none . x", "f ( none . x )", "f ( none . x , 1 )",
  "return { none . x }", "return { none . x , }", "return { none . x , 2 }", "return { k = none . x , 2 }",
  "return { [ none . x ] = 1 }", "return t [ none . x ]", "return none . x and 1", "return not none . x",
  "none . x : m ( )", "none : m ( 1 )", "t : m ( 1 )", "t . x ( 1 , 2 )", "f ( ) ( 1 )", "none 's'", "none { 1 }",
  "( none ) ( 1 )", "f ( error ( 'raised' ) )", "return t + 1", "return 1 + 2 * t - 3", "return - t",
  "return # none", "return 2 ^ t ^ 2", "return t .. 'a' .. 'b'", "return 'a' .. 'b' .. t", "return t < 1",
  "return 1 >= ( t )", "none . x = 1", "none . x , t . y = 1 , 2", "t . y , none . x = 1 , f ( 2 )",
  "t [ none ] = 1", "function none . x ( ) end", "function none . x . y ( ) end", "local a = none . x",
  "if none . x then end", "if none then elseif none . x then end", "while none . x do end",
  "repeat until none . x", "for i = t , 2 do end", "for i = 1 , t do end", "for i = 1 , 2 , t do end",
  "for i = none . x , 2 do end", "for k in none do end", "for k , v in t , 1 do f ( ) end",
}
for _, case in ipairs(cases) do
  local source = "local t, f = {}, function() end " .. case:gsub(" ", "\n")
  local _, message = pcall(assert((loadstring or load)(source, "=case")))
  print(message:match("^case:(%d+):"), case)
end
