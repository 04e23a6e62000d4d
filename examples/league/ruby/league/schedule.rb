module League
  # Pairs the teams for one round, by the circle method. With an odd number, one of them rests.
  def self.pairings(teams, round:)
    seats = teams.size.odd? ? teams + [nil] : teams
    return [] if seats.empty?
    fixed, *circle = seats
    turned = circle.each_index.map { |at| circle[(at - round) % circle.size] }
    order = [fixed] + turned
    order.first(order.size / 2).zip(order.reverse).select(&:all?)
  end
end
