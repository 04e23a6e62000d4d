import { ArgumentError, compare, div, Enumerable, Hash, List } from "ruby-enumerable";
import { type Match, sides } from "./match.js";

export interface Row {
  team: string;
  points: number;
  goalDifference: number;
}

/** The standings so far, best first. */
export class Table extends Enumerable<Row> {
  readonly #pointsForWin: number;
  readonly #rows = Hash.withFactory<string, Row>((team) => ({
    team,
    points: 0,
    goalDifference: 0,
  }));

  constructor({ pointsForWin = 3 } = {}) {
    super();
    this.#pointsForWin = pointsForWin;
  }

  record(match: Match): this {
    if (match.home === match.away) throw new ArgumentError(`${match.home} cannot play itself`);
    sides(match).each(([team, scored, conceded]) => {
      const row = this.#rows.get(team);
      row.points += List.of(1, this.#pointsForWin, 0).fetch(compare(scored, conceded) ?? 0);
      row.goalDifference += scored - conceded;
    });
    return this;
  }

  each(): Iterable<Row> {
    return this.#rows.valueList().sortBy((row) => [-row.points, -row.goalDifference]);
  }

  tiers({ width }: { width: number }): Hash<number, List<string>> {
    return this.groupBy((row) => div(row.goalDifference, width)).transformValues((rows) =>
      rows.map((row) => row.team),
    );
  }
}
