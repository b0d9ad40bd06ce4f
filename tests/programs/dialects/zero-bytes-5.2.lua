-- lua: 5.2
for _, text in ipairs({ "\0", "a\0b", ("x"):rep(98) .. "\0", ("x"):rep(98) .. "\0y" }) do
  for _, format in ipairs({ "%s|", "%5s|", "%.2s|", "%.99s|" }) do print(#format:format(text)) end
end
