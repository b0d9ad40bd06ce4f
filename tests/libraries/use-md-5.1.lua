-- lua: 5.1
-- needs: lua-markdown
-- The library as it was meant to run: with setfenv and unpack, and no shim.
local markdown = require "markdown"
io.write(markdown [[
Release notes
=============

Some **strong**, _light_ and `a < b` text, with a [link][home] & an ![image](/i.png "Title").

[home]: /index.html "Home"

1. one
    * nested
2. two

> quoted

    indented <code>
]])
-- Its helpers live in an environment of their own.
print(rawget(_G, "split"), rawget(_G, "span_transform"), markdown == _G.markdown)
