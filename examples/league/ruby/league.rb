require_relative "league/match"
require_relative "league/schedule"
require_relative "league/table"
