-- lua: 5.2
require "modules"
