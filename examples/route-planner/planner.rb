# Plans journeys on a small rail network. ruby examples/route-planner/planner.rb

TRACKS = [
  ["Ash", "Birch", 4], ["Ash", "Cedar", 2], ["Birch", "Cedar", 1], ["Birch", "Elm", 5],
  ["Cedar", "Elm", 8], ["Cedar", "Fir", 10], ["Elm", "Fir", 2], ["Elm", "Hazel", 6],
  ["Fir", "Hazel", 3], ["Hazel", "Larch", 7], ["Oak", "Pine", 1], ["Birch", "Ash", 4]
]

class Network
  def initialize(tracks)
    @links = Hash.new { |hash, stop| hash[stop] = [] }
    @minutes = {}
    tracks.each do |from, to, minutes|
      @links[from] << to
      @links[to] << from
      @minutes[[from, to].sort] = minutes
    end
    @links.each_value { |stops| stops.uniq!; stops.sort! }
    @times = Hash.new { |hash, stop| hash[stop] = times_from(stop) }
  end

  def stops
    @links.keys.sort
  end

  def minutes(from, to)
    @minutes.fetch([from, to].sort)
  end

  def time(from, to)
    @times.dig(from, to)
  end

  # Breadth first, so the fewest stops.
  def route(start, goal, closed = [])
    queue = [[start]]
    seen = Set.new([start]).merge(closed)
    until queue.empty?
      path = queue.shift
      return path if path.last == goal
      @links[path.last].each { |stop| queue << path + [stop] if seen.add?(stop) }
    end
    nil
  end

  def regions
    left = stops
    found = []
    until left.empty?
      region = @times[left.first].keys
      left -= region
      found << region.sort
    end
    found
  end

  def triangles
    stops.combination(3).select do |trio|
      trio.combination(2).all? { |pair| @minutes.key?(pair) }
    end
  end

  def shared_neighbours(one, other)
    @links[one] & @links[other]
  end

  private

  def times_from(start)
    best = { start => 0 }
    frontier = [start]
    until frontier.empty?
      frontier.sort_by! { |stop| -best[stop] }
      here = frontier.pop
      @links[here].each do |stop|
        time = best[here] + minutes(here, stop)
        next if best.key?(stop) && best[stop] <= time
        best[stop] = time
        frontier |= [stop]
      end
    end
    best
  end
end

network = Network.new(TRACKS)
puts "Regions: #{network.regions.map { |region| region.join("-") }.join(", ")}"
puts "Triangles: #{network.triangles.inspect}"
puts "Beside both Ash and Elm: #{network.shared_neighbours("Ash", "Elm").inspect}"

route = network.route("Ash", "Larch")
legs = route.each_cons(2).map { |from, to| network.minutes(from, to) }
puts "Fewest stops: #{route.join(" > ")}, #{legs.sum} minutes"
puts "And back: #{route.reverse.join(" > ")}"
puts "Changing at: #{route[1..-2].inspect}"

mainland = network.regions.max_by(&:size)
vital = mainland - %w[Ash Larch]
vital.reject! { |stop| network.route("Ash", "Larch", [stop]) }
puts "Cannot be closed: #{vital.inspect}"

traffic = Hash.new(0)
mainland.combination(2) do |from, to|
  network.route(from, to).each { |stop| traffic[stop] += 1 }
end
traffic.delete_if { |_, count| count < 8 }
traffic.transform_values! { |count| "*" * (count / 2) }
traffic.merge!("Hazel" => "!") { |_, stars, mark| stars + mark }
traffic.sort_by { |stop, stars| [-stars.size, stop] }.each { |stop, stars| puts "  #{stop} #{stars}" }

tours = %w[Birch Fir Larch].permutation.map { |order| order.unshift("Ash").push("Ash") }
lengths = tours.to_h { |tour| [tour, tour.each_cons(2).sum { |from, to| network.time(from, to) }] }
tour, length = lengths.min_by { |_, minutes| minutes }
tour.pop
puts "Shortest tour: #{tour.rotate(tour.index("Larch")).join(" > ")}, #{length} minutes"

wishes = %w[Ash Oak].product(%w[Elm Pine])
wishes.map! { |from, to| network.time(from, to) }
wishes.compact!
wishes.insert(1, lengths.values.max)
puts "Minutes: #{wishes.inspect}, without #{wishes.delete(1)}: #{wishes.inspect}"
