import { List } from "ruby-enumerable";

export interface Match {
  home: string;
  away: string;
  homeGoals: number;
  awayGoals: number;
}

/** Each team, with its goals for and against. */
export function sides({ home, away, homeGoals, awayGoals }: Match): List<[string, number, number]> {
  return List.of([home, homeGoals, awayGoals], [away, awayGoals, homeGoals]);
}
