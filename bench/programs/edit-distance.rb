# Memoised recursion, with a Hash that fills itself.
def run(size)
  one = Array.new(size) { |n| n * n % 7 }
  other = Array.new(size) { |n| n * 5 % 6 }
  memo = Hash.new do |hash, (i, j)|
    hash[[i, j]] =
      if i == 0 || j == 0 then i + j
      else [hash[[i - 1, j]] + 1, hash[[i, j - 1]] + 1, hash[[i - 1, j - 1]] + (one[i - 1] == other[j - 1] ? 0 : 1)].min
      end
  end
  memo[[size, size]]
end
