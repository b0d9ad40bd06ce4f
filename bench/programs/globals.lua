-- The Game of Life and a bank account, as a beginner writes them: everything is a global.
WIDTH = 64
HEIGHT = 48
generation = 0
births = 0

function makeGrid()
  grid = {}
  for y = 1, HEIGHT do
    grid[y] = {}
    for x = 1, WIDTH do
      grid[y][x] = 0
    end
  end
  return grid
end

function countNeighbours(x, y)
  count = 0
  for dy = -1, 1 do
    for dx = -1, 1 do
      if dx ~= 0 or dy ~= 0 then
        count = count + board[(y + dy - 1) % HEIGHT + 1][(x + dx - 1) % WIDTH + 1]
      end
    end
  end
  return count
end

function step()
  nextBoard = makeGrid()
  for y = 1, HEIGHT do
    for x = 1, WIDTH do
      n = countNeighbours(x, y)
      if n == 3 or (n == 2 and board[y][x] == 1) then
        nextBoard[y][x] = 1
        if board[y][x] == 0 then births = births + 1 end
      end
    end
  end
  board = nextBoard
  generation = generation + 1
end

board = makeGrid()
seed = 1
for y = 1, HEIGHT do
  for x = 1, WIDTH do
    seed = (seed * 75 + 74) % 65537
    if seed % 3 == 0 then board[y][x] = 1 end
  end
end

while generation < 300 do
  step()
end

balance = 1000
rate = 0.00001
day = 0
while day < 3000000 do
  day = day + 1
  balance = balance + balance * rate
  if balance > 5000 then balance = balance - math.floor(balance / 2) end
end

print(generation, births, string.format("%.4f", balance))
