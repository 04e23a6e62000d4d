# The length of the shortest path through a maze, breadth first.
def run(size)
  walls = Set.new
  size.times { |x| size.times { |y| walls << [x, y] if (x * 7 + y * 13 + x * y) % 11 == 3 } }
  distances = { [0, 0] => 0 }
  queue = [[0, 0]]
  until queue.empty?
    cell = queue.shift
    x, y = cell
    [[x + 1, y], [x - 1, y], [x, y + 1], [x, y - 1]].each do |step|
      next unless step.all? { |n| n >= 0 && n < size }
      next if walls.include?(step) || distances.key?(step)
      distances[step] = distances[cell] + 1
      queue << step
    end
  end
  [distances.size, distances.values.max]
end
