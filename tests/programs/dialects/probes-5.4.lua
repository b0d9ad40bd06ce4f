require "probe" (require "probes")
