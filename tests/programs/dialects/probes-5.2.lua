-- lua: 5.2
require "probe" (require "probes")
