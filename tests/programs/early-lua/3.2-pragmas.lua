-- Lua 3.2: $ lines are obeyed while the chunk is being compiled.
$debug
$if nil
this text is skipped, so it need not be Lua (
$else
print("else branch")
$end

$if 1
$ifnot no_such_global
print("nested")
$else
print("wrong")
$end
$end

$if strfind
print("a library function counts as defined")
$end

FLAG = 1
$if FLAG
print("wrong: the assignment has not run yet")
$else
print("FLAG was nil when this file was compiled")
$end
dostring("$if FLAG\nprint('but a later chunk sees it')\n$end\n")

sizes = {
  1,
$ifnot nil
  2,
$else
  200,
$end
  3
}
print(sizes[2], getn(sizes))
print([[pragmas are obeyed
$if nil
(dropped)
$end
even inside a long string]])

function where(first)
  local second = first + 1
  local info = getstack(1)
  print(info.name, info.kind, info.def_line, info.current)
  local locals = getlocal(1)
  print(locals.first, locals.second)
end
where(10)

_ERRORMESSAGE = function(message)
  local short = gsub(message, ";.*", "")
  print(short)
end
dostring("$nonsense\n")
dostring("$end\n")
dostring("$if nil\nx = 1\n")
dostring("$if 2\n$end\n")
print("last")
$endinput
Nothing after that line is read ]] end (
-- lua: 3.2
