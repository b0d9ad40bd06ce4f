-- lua: 5.1
require "modules"
