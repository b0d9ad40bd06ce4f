-- lua: 5.1
require "probe" (require "probes")
