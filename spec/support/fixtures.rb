# The Ruby twin of fixtures.ts.
$VERBOSE = nil

class Bag
  include Enumerable
  attr_reader :pulled, :closed

  def initialize(items)
    @items = items
    @pulled = @closed = 0
  end

  def each
    @items.each do |item|
      @pulled += 1
      yield item
    end
    nil
  ensure
    @closed += 1
  end

  def inspect = "#<#{self.class}>"
end

class SizedBag < Bag
  def size = @items.size
end

# What `from` gives.
class Wrapper < SizedBag
  def each = super.then { self }
end

# A typed array. A binary String would not do: that is ordered against text, too.
Bytes = Data.define(:bytes) do
  def <=>(other) = (bytes <=> other.bytes if other.is_a?(Bytes))
end

# A collection that holds one thing, and whose each yields another.
SUBCLASSES = [Array, Hash, Set].map do |base|
  Class.new(base) do
    attr_accessor :bag
    def each(&) = bag.each(&).then { self }
    def size = nil
    def pulled = bag.pulled
    def closed = bag.closed
    def inspect = "#<Bag>"
  end
end

def subclassed(*items) = SUBCLASSES[items.size % 3].new.tap { it.bag = Bag.new(items) }

class Version
  include Comparable
  attr_reader :n

  def initialize(n) = @n = n
  def <=>(other) = other.is_a?(Version) ? n <=> other.n : nil
  def succ = Version.new(n + 1)
  def inspect = "v#{n}"
end

Money = Data.define(:n) do
  def +(other) = Money.new(n + other.n)
  def <=>(other) = other.is_a?(Money) ? n <=> other.n : nil
  def inspect = "$#{n}"
end

SOURCES = {
  "a bare each" => ->(items) { Bag.new(items) },
  "from(array)" => ->(items) { Wrapper.new(items) },
  "List" => ->(items) { items },
  "Range" => ->(items) { items.empty? ? (1..0) : (items.first..items.last) },
  "Enumerator" => ->(items) { Bag.new(items).to_enum },
  "Lazy" => ->(items) { Bag.new(items).lazy },
  "Hash" => ->(items) { items.to_h },
  "HashSet" => ->(items) { items.to_set },
}

def bag(*items) = SOURCES.fetch($source).call(items)
def sized(*items) = SizedBag.new(items)
def naturals = Bag.new(1..)
def version(n) = Version.new(n)
def money(n) = Money.new(n)
def boom = raise("boom")

def attempt
  yield
rescue StandardError => error
  error
end

# What is no data becomes a marked string, which `show` writes without quotes.
def plain(value)
  case value
  when Enumerator::Lazy then plain(value.first(50))
  when Enumerator then "\uE000#<Enumerator>"
  when Bytes then "\uE000b#{value.bytes}"
  when Bag, *SUBCLASSES then "\uE000#<Bag>"
  when Version, Money then "\uE000#{value.inspect}"
  when Range then "\uE000#{value.inspect}"
  when Array
    # No block, because deep recursion through blocks overflows Ruby in WebAssembly.
    items = []
    items << plain(value[items.size]) while items.size < value.size
    items
  when Set then value.to_set { plain(it) }
  when Hash then value.each_with_object({}.compare_by_identity) { |(k, v), all| all[plain(k)] = plain(v) }
  else value
  end
end

# The twins of the helpers in programs.ts.

def weigh(value, depth = 0)
  case value
  when nil then 0
  when false then 1
  when true then 2
  when Numeric then value.abs.floor % 97
  when String then value.sum(0) % 97
  when Bytes then value.bytes.sum % 97
  when Array then depth > 2 ? value.size : value.sum(1) { weigh(it, depth + 1) } % 97
  else value.size + 3
  end
end

def answer(log, style, values)
  value = values.size > 1 ? values : values[0]
  log << [style, value]
  weight = weigh(value)
  case style
  when "even" then weight.even?
  when "most" then weight % 4 == 0 ? nil : 0
  when "same" then value
  when "mod" then weight % 3
  when "key" then [weight % 2, "k"]
  when "twice" then [value, weight]
  when "rank" then [weight % 3, log.size]
  when "weight" then weight
  when "order" then weigh(values[0]) - weigh(values[1])
  when "risky" then weight % 5 == 4 ? boom : weight.odd?
  end
end
