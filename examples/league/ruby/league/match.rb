module League
  Match = Struct.new(:home, :away, :home_goals, :away_goals, keyword_init: true) do
    # Each team, with its goals for and against.
    def sides = [[home, home_goals, away_goals], [away, away_goals, home_goals]]
  end
end
