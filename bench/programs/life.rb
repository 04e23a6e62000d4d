# Conway's game of life on a set of Structs.
Cell = Struct.new(:x, :y)
AROUND = [-1, 0, 1].product([-1, 0, 1]) - [[0, 0]]

def run(generations)
  live = [[1, 0], [2, 0], [0, 1], [1, 1], [1, 2]].map { |x, y| Cell.new(x, y) }.to_set
  generations.times do
    counts = live.flat_map { |cell| AROUND.map { |dx, dy| Cell.new(cell.x + dx, cell.y + dy) } }.tally
    live = counts.select { |cell, count| count == 3 || (count == 2 && live.include?(cell)) }.keys.to_set
  end
  [live.size, live.sum(&:x)]
end
