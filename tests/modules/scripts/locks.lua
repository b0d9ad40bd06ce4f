-- The locks of lfs, and names that are not UTF-8.
local lfs = require "lfs"

assert(lfs.mkdir "locked\255")
local lock = lfs.lock_dir "locked\255"
print(lfs.lock_dir "locked\255")
lock:free()
lfs.lock_dir("locked\255"):free()

print(lfs.chdir "locked\255", lfs.currentdir():sub(-7) == "locked\255")
local file = assert(io.open("data\254", "w"))
print(lfs.lock(file, "r"))
print(lfs.lock(file, "w", -1))
print(lfs.setmode(file, "text"))
file:close()
print(select(2, pcall(lfs.unlock, file)))
print(lfs.touch("data\254", -5), lfs.attributes("data\254", "modification"), io.popen("ls"):read() == "data\254")
print(os.remove "data\254", lfs.chdir "..", lfs.rmdir "locked\255")
