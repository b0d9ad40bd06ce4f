-- The script runs in a worker, under limits
-- that not even pcall can catch.
print "Counting for ever..."

local count = 0
while true do
  pcall(function() count = count + 1 end)
end
