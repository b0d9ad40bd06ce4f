-- lua: 5.3
require "probe" (require "probes")
