-- Integers have 64 bits and floats stay floats, as in Lua itself.
-- Choose Lua 5.1 above to see the first two lines change.
print(6 / 2, 2 ^ 53)
print(9007199254740993)

if math.maxinteger then
  print(math.maxinteger, math.maxinteger + 1)
  print(math.type(1), math.type(1.0), 1 == 1.0)
end

-- Strings are bytes.
print(#"naïve", ("%5.2f|%x|%q"):format(math.pi, 255, 'say "hi"'))
