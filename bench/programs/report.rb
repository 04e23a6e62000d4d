# The best products of each region, from a list of sales.
def run(count)
  sales = Array.new(count) do |n|
    { region: "region #{n * 7 % 12}", product: "product #{n * n % 101}", cents: n * 7919 % 10_007, refunded: n % 13 == 0 }
  end
  sales.reject { |sale| sale[:refunded] }.group_by { |sale| sale[:region] }.map do |region, own|
    totals = own.each_with_object(Hash.new(0)) { |sale, sums| sums[sale[:product]] += sale[:cents] }
    [region, own.sum { |sale| sale[:cents] }, totals.sort_by { |name, cents| [-cents, name] }.first(3).map(&:first)]
  end.sort_by { |_, cents, _| -cents }
end
