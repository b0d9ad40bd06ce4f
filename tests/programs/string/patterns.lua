local function show(...)
  local values = table.pack(...)
  for i = 1, values.n do values[i] = ("%q"):format(values[i]) end
  return table.concat(values, ",")
end

local function all(subject, pattern)
  local found = {}
  for first, second in subject:gmatch(pattern) do found[#found + 1] = show(first, second) end
  return table.concat(found, ";")
end

local function outcome(subject, pattern)
  return table.concat({
    show(pcall(string.find, subject, pattern)),
    show(pcall(string.match, subject, pattern, 3)),
    show(pcall(string.gsub, subject, pattern, "<%0|%1>")),
    (show(pcall(all, subject, pattern)):gsub("patterns.lua:%d+: ", "")),
  }, "  ")
end

local cases = {
  ["one two  three"] = {
    "", "%w+", "%w*", "%w-", "(%w+) (%w+)", "^one", "^", "$", "e$", "e$ ", "^(.-)%s*$", "o?n?", "()", "()e()",
    "(()t)", "%s()t", "(%a)%1", "()%1", "%f[%w]%w", "%f[%W]", "%f[%z]", "%f[^%z]", "((t)(w?))", "[^%s]+", ".",
  },
  ["f(a(b)c) [x] 'q' 'r"] = { "%b()", "%b''", "(%b[])()", "%b)(", "[%[%]]", "[]]", "[^]]+", "[a-c]", "[c-a]", "]" },
  ["a-b^c.d%e\\f\nG\0\xe9"] = {
    "[a-]", "[-a]", "[%a-z]", "[%^%.]", "b^", "%%", "\\", "[+--]", "*", "^*", ".$", "\n.", "%c", "%u", "%p+", "%G",
    "%X+", "%L", "[%D]+", "[\0-\31]", "%\xe9", "%e", "[a-%%]",
  },
  ["abc"] = {
    "%", "x%", "a%", "[a", "x[a", "[^", "[]", "[a%]", "(a", "a)", "x)", "%b", "%ba", "%f", "%fa", "%f[a", "%1", "(a%1)",
    "%0", "(a)%2", ("()"):rep(33),
  },
}
local subjects = {}
for subject in pairs(cases) do subjects[#subjects + 1] = subject end
table.sort(subjects)
for _, subject in ipairs(subjects) do
  for _, pattern in ipairs(cases[subject]) do
    local first = outcome(subject, pattern)
    print(show(pattern), first)
    -- A pattern that is used often is compiled further, and must go on giving the same.
    for _ = 1, 20 do assert(outcome(subject, pattern) == first, pattern) end
  end
end

print(("a.b"):find(".", 1, true), ("a.b"):find("", 4), ("a.b"):find("", 5), ("a.b"):find("b", -1))
print(("aXb"):match(".", -100), ("ab"):match("()", 3), ("ab"):match("()", 4), string.find(1234, 3))
for word in ("one two three"):gmatch("%a+", -7) do print(word) end
print(select("#", ("ab"):gmatch("", 4)()))
print(pcall(string.match, ("a"):rep(300), ("a?"):rep(199)))
print(pcall(string.match, ("a"):rep(300), ("a?"):rep(200)))
print(#("a"):rep(300000):match(".-$"), #("a"):rep(300000):match(("."):rep(5000)))
