# The most common pairs of neighbouring words in a text.
def run(count)
  text = Array.new(count) { |n| "w#{(n * n + n / 3) % 211}" }.join(" ")
  words = text.split(" ")
  pairs = words.each_cons(2).tally
  [words.uniq.size, pairs.sort_by { |pair, times| [-times, pair.join(" ")] }.first(5)]
end
