// Run it with: npx tsx --test examples/league/league.test.ts
import { before, test } from "node:test";
import fc from "fast-check";
import { List } from "ruby-enumerable";
import { type Ruby, startRuby } from "ruby-enumerable/oracle";
import { pairings } from "./schedule.js";
import { Table } from "./table.js";

let ruby: Ruby;
before(async () => {
  ruby = await startRuby({
    loadPath: [`${__dirname}/ruby`],
    exact: true,
    snakeCaseKeys: true,
    symbolizeKeys: true,
    stableSort: true,
  });
  ruby.eval('require "league"');
});

const TEAMS = ["Ash", "Birch", "Cedar", "Elm", "Fir", "Oak", "Yew"];
const team = fc.constantFrom(...TEAMS);
const results = fc.array(fc.tuple(team, team, fc.nat(4), fc.nat(4)));

test("the pairings of any round are Ruby's", () => {
  const isSame = fc.property(fc.nat(TEAMS.length), fc.nat(9), (count, round) => {
    const teams = List.from(TEAMS).first(count);
    ruby.assertSame("League.pairings(teams, round:)", { teams, round }, () =>
      pairings(teams, { round }),
    );
  });
  fc.assert(isSame, { seed: 1 });
});

test("a table stands as Ruby's does after each match", () => {
  const isSame = fc.property(results, fc.nat(3), fc.nat(3), (matches, pointsForWin, width) => {
    const rules = { pointsForWin };
    const table = ruby.object("League::Table.new(**rules)", { rules });
    const ours = new Table(rules);
    for (const [home, away, homeGoals, awayGoals] of matches) {
      const match = { home, away, homeGoals, awayGoals };
      ruby.assertSame("table.record(League::Match.new(**match))", { table, match }, () =>
        ours.record(match),
      );
    }
    ruby.assertSame("table.tiers(width:)", { table, width }, () => ours.tiers({ width }));
  });
  fc.assert(isSame, { seed: 1 });
});
