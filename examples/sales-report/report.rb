# A weekly sales report in ordinary Ruby. report.ts is its port, and prints the same.

DATA_LINES = <<~CSV
  # day,region,seller,product,units,cents
  1,north,Ada,saw,2,1850
  1,south,Lin,nails,10,425
  2,north,Ada,glue,4,425
  2,north,Grace,plane,1,6900
  3,south,Lin,saw,0,1850
  3,east,Matz,nails,25,425

  5,east,Matz,plane,2,6900
  6,north,Grace,saw,3,1850
  6,south,Lin,glue,7,425
  7,north,Ada,plane,1,6900
CSV

Sale = Struct.new(:day, :region, :seller, :product, :units, :cents) do
  def total = units * cents
end

class Ledger
  include Enumerable

  def initialize(text)
    @text = text
  end

  def each
    @text.split("\n").grep_v(/\A(#|\z)/).each do |line|
      day, region, seller, product, units, cents = line.split(",")
      yield Sale.new(day.to_i, region, seller, product, units.to_i, cents.to_i)
    end
  end
end

def money(cents)
  "$#{cents / 100}.#{(cents % 100).to_s.rjust(2, "0")}"
end

def heading(title)
  puts "", title, "-" * title.length
end

ledger = Ledger.new(DATA_LINES)
sales, cancelled = ledger.partition { |sale| sale.units > 0 }

puts "#{sales.size} sales, #{cancelled.size} cancelled, #{money(sales.sum(&:total))} in all"

heading "By region"
by_region = sales.group_by(&:region).transform_values { |group| group.sum(&:total) }
by_region.sort_by { |region, total| [-total, region] }.each.with_index(1) do |(region, total), rank|
  puts "#{rank}. #{region.ljust(6)} #{money(total)}"
end

heading "Units by product"
units = sales.each_with_object(Hash.new(0)) { |sale, counts| counts[sale.product] += sale.units }
units.select { |_, count| count >= 5 }.each do |product, count|
  puts "#{product.ljust(6)} #{"#" * (count / 2)} #{count}"
end

heading "Sellers"
sales.group_by { |sale| [sale.seller, sale.region] }.each do |(seller, region), own|
  low, high = own.map(&:total).minmax
  puts "#{seller} (#{region}): #{own.map(&:product).uniq.sort.join("/")}, #{money(low)} to #{money(high)}"
end

heading "Days"
daily = sales.group_by(&:day).transform_values { |group| group.map(&:total).reduce(:+) }
streaks = daily.keys.chunk_while { |a, b| b == a + 1 }.map { |days| "#{days.first}-#{days.last}" }
puts "Open: #{streaks.join(", ")}"
puts "Closed: #{(1..7).reject { |day| daily.key?(day) }.join(", ")}"
daily.each_cons(2) do |(_, before), (day, after)|
  puts "Day #{day}: #{after > before ? "up" : "down"} #{(after - before).abs * 100 / before}%"
end

heading "Milestones"
running = 0
sales.each do |sale|
  running += sale.total
  next if running < 20_000

  puts "Passed #{money(20_000)} on day #{sale.day}"
  break
end
big = ledger.lazy.select { |sale| sale.total > 5000 }.map(&:seller).uniq.first(2)
puts "First big sales: #{big.join(" and ")}"
puts "Busiest seller: #{ledger.map(&:seller).tally.max_by { |_, count| count }.first}"
puts "Every region sold: #{%w[north south east].all? { |region| by_region.fetch(region, 0) > 0 }}"
