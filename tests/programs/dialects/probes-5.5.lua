-- lua: 5.5
-- reference: none
-- The expected output is that of Lua 5.5.0, which Debian does not package.
require "probe" (require "probes")
