# Twin primes from an endless lazy chain.
def run(count)
  primes = []
  endless = (2..).lazy.select do |n|
    primes.take_while { |prime| prime * prime <= n }.none? { |prime| n % prime == 0 } && primes << n
  end
  endless.each_cons(2).select { |low, high| high - low == 2 }.map(&:sum).first(count).last
end
