// Usage: node bench/speed.mjs [--sizes 10,100000] [--rows regexp] [--all]
// Prints the means and the ten worst rows of each table, or with --all every row.
import { cpus } from "node:os";
import { isDeepStrictEqual, parseArgs } from "node:util";
import { from } from "ruby-enumerable";
import { DATA, Feed } from "./data.mjs";
import { ROWS } from "./rows/index.mjs";
import { duration, geometricMean, printTable, race } from "./timing.mjs";

const { values: options } = parseArgs({
  options: {
    sizes: { type: "string", default: "100000,10" },
    rows: { type: "string", default: "" },
    all: { type: "boolean", default: false },
  },
});

/** Each gives a row's contenders, ours first, or nothing if the row is not in that table. */
const TABLES = {
  "Arrays, against the fastest peer"({ ours, peers, subjects }, items, block) {
    const [mine, theirs] = subjects?.map((make) => make(items)) ?? [items, items];
    const size = items.length;
    return [
      ["ours", subjects ? () => ours(mine, block, size) : () => ours(from(mine), block, size)],
      ...Object.entries(peers).map(([name, run]) => [name, () => run(theirs, block, size)]),
    ];
  },
  "`each`, against the hand-written loop"({ ours, hand }, items, block) {
    const [feed, size] = [new Feed(items), items.length];
    return (
      hand && [
        ["ours", () => ours(feed, block, size)],
        ["hand", () => hand(feed.each(), block, size)],
      ]
    );
  },
};

/** Libraries differ in the containers that they answer with, and in the order of a table's keys. */
function comparable(answer) {
  if (typeof answer !== "object" || answer === null) return answer;
  if (Array.isArray(answer)) return Array.from(answer, comparable);
  if (answer instanceof Set) return [...answer].sort();
  const pairs = answer instanceof Map ? [...answer] : Object.entries(answer);
  return pairs
    .map(([key, value]) => [String(key), comparable(value)])
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

function checkAnswers(row, contenders) {
  const [ours, ...others] = contenders.map(([, run]) => comparable(run()));
  const odd = others.findIndex((answer) => !isDeepStrictEqual(answer, ours));
  if (odd >= 0) throw new Error(`${row.name}: ${contenders[odd + 1][0]} answers differently`);
}

// As in a real program, every call site has seen several callbacks and sources before it is timed.
for (let round = 0; round < 10; round++) {
  for (const row of ROWS) {
    for (const items of DATA[row.data].map((make) => make(500))) {
      for (const block of row.blocks) {
        for (const contendersFor of Object.values(TABLES)) {
          for (const [, run] of contendersFor(row, items, block) ?? []) run();
        }
      }
    }
  }
}

console.log(`Node ${process.versions.node}, ${cpus()[0].model}, ${cpus().length} cores\n`);
for (const size of options.sizes.split(",").map(Number)) {
  for (const [title, contendersFor] of Object.entries(TABLES)) {
    const results = [];
    for (const row of ROWS.filter(({ name }) => name.match(options.rows))) {
      const items = DATA[row.data][0](size);
      const contenders = contendersFor(row, items, row.blocks[0]);
      if (!contenders) continue;
      checkAnswers(row, contendersFor(row, items.slice(0, 2000), row.blocks[0]));
      const { ours, ...others } = Object.fromEntries(await race(contenders));
      const [peer, time] = from(others).minBy(([, time]) => time);
      results.push({ name: row.name, ours, peer, ratio: ours / time });
    }
    const mean = geometricMean(results.map(({ ratio }) => ratio));
    const limit = size > 1000 ? 1.5 : 5;
    const above = from(results).count(({ ratio }) => ratio > limit);
    console.log(`### ${title}, at ${size.toLocaleString("en")} elements\n`);
    console.log(
      `Geometric mean **${mean.toFixed(2)}** over ${results.length} rows, of which ${above} are above ${limit}.\n`,
    );
    const shown = options.all ? results : from(results).maxBy(10, ({ ratio }) => ratio);
    printTable(
      ["Row", "Time", "Ratio", "Against"],
      shown.map(({ name, ours, ratio, peer }) => [name, duration(ours), ratio.toFixed(2), peer]),
    );
  }
}
