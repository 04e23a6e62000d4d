module League
  Row = Struct.new(:team, :points, :goal_difference)

  # The standings so far, best first.
  class Table
    include Enumerable

    def initialize(points_for_win: 3)
      @points_for_win = points_for_win
      @rows = Hash.new { |rows, team| rows[team] = Row.new(team, 0, 0) }
    end

    def record(match)
      raise ArgumentError, "#{match.home} cannot play itself" if match.home == match.away
      match.sides.each do |team, scored, conceded|
        row = @rows[team]
        row.points += [1, @points_for_win, 0][scored <=> conceded]
        row.goal_difference += scored - conceded
      end
      self
    end

    def each(&block)
      @rows.values.sort_by { |row| [-row.points, -row.goal_difference] }.each(&block)
    end

    def tiers(width:) = group_by { |row| row.goal_difference / width }.transform_values { |rows| rows.map(&:team) }
  end
end
