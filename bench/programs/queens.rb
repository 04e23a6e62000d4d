# Backtracking, with many short arrays.
def place(size, queens)
  return 1 if queens.size == size
  ((0...size).to_a - queens).sum do |column|
    attacked = queens.each_with_index.any? { |other, row| (other - column).abs == queens.size - row }
    attacked ? 0 : place(size, queens + [column])
  end
end

def run(size) = place(size, [])
