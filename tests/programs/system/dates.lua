for _, moment in ipairs{ 0, 951782400, 1609459199, 1735516800, -1, -3000000000, 253402300800, 1 << 45 } do
  print(os.date("!%a %A %b %B %C %d %e %g %G %H %I %j %m %M %p %S %u %U %V %w %W %y %Y %z %Z %%", moment))
  print(os.date("!%c|%D|%r|%R|%T|%x|%X|%h%t%Ey%Od", moment))
end
local fields = os.date("!*t", 1709210096)
print(fields.year, fields.month, fields.day, fields.hour, fields.min, fields.sec, fields.yday, fields.wday, fields.isdst)
for _, format in ipairs{ "%", "%9 more", "%Ea", "%O" } do print(pcall(os.date, format, 0)) end
print(pcall(os.date, "%Y", 1 << 60))
print(pcall(os.date, "%Y", 0.5))

local loose = { year = 2023, month = 14, day = -3, min = 125, sec = "7" }
local time = os.time(loose)
print(loose.year, loose.month, loose.day, loose.hour, loose.min, loose.sec, loose.yday, loose.wday)
print(os.time(os.date("*t", time)) == time, math.type(time), os.date("%F %T", time))
print(os.time{ year = 2001, month = 1, day = 2 } - os.time{ year = 2001, month = 1, day = 1, hour = 0 })
print(os.date("%Y-%m-%d", os.time{ year = 50, month = 3, day = 1 }))
print(pcall(os.time, { year = 2000 }))
print(pcall(os.time, { year = 2000, month = 1.5, day = 1 }))
print(pcall(os.time, { year = 1 << 40, month = 1, day = 1 }))
print(os.difftime(10, 4), math.type(os.clock()), os.setlocale(), os.setlocale("xx_XX"), os.setlocale("C", "time"))
