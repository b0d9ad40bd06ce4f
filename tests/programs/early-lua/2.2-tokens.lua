-- lua: 2.2
print(1) # Only this version has such comments.

function show(message) print(strsub(message, 1, strfind(message, " at line"))) end
setfallback("error", show)
dostring("x = 1 'quoted'")
dostring("x = 1 [[long]]")
dostring("x = 'open")
