// Usage: node bench/against.mjs ../other-checkout [--sizes 10,100000] [--rows regexp]
// Races this build against another built checkout, row by row in one process. Above 1, this one is slower.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { from } from "ruby-enumerable";
import { DATA } from "./data.mjs";
import { geometricMean, printTable, race } from "./timing.mjs";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sizes: { type: "string", default: "100000,10" },
    rows: { type: "string", default: "" },
  },
});

/** A checkout's own rows, which import its own build. */
async function load(folder) {
  const file = (path) => import(pathToFileURL(resolve(folder, path)));
  const [{ from }, { Feed }, { ROWS }] = await Promise.all(
    ["dist/esm/index.js", "bench/data.mjs", "bench/rows/index.mjs"].map(file),
  );
  const tables = {
    arrays({ ours, subjects }, items, block) {
      const subject = subjects?.[0](items);
      return subjects
        ? () => ours(subject, block, items.length)
        : () => ours(from(items), block, items.length);
    },
    each({ ours, hand }, items, block) {
      const feed = new Feed(items);
      return hand && (() => ours(feed, block, items.length));
    },
  };
  for (let round = 0; round < 10; round++) {
    for (const row of ROWS) {
      for (const items of DATA[row.data].map((make) => make(500))) {
        for (const block of row.blocks) {
          for (const contenderFor of Object.values(tables)) contenderFor(row, items, block)?.();
        }
      }
    }
  }
  return { tables, rows: new Map(ROWS.map((row) => [row.name, row])) };
}

if (positionals.length !== 1) throw new Error("name the other checkout, built with npm run build");
const sides = { ours: await load("."), theirs: await load(positionals[0]) };
const names = [...sides.ours.rows.keys()].filter(
  (name) => name.match(options.rows) && sides.theirs.rows.has(name),
);

const lines = [];
for (const size of options.sizes.split(",").map(Number)) {
  for (const table of ["arrays", "each"]) {
    const ratios = [];
    for (const name of names) {
      const items = DATA[sides.ours.rows.get(name).data][0](size);
      const contenders = Object.entries(sides).map(([who, { tables, rows }]) => [
        who,
        tables[table](rows.get(name), items, rows.get(name).blocks[0]),
      ]);
      if (!contenders[0][1]) continue;
      const times = await race(contenders);
      ratios.push([name, times.get("ours") / times.get("theirs")]);
    }
    const worst = from(ratios).maxBy(8, ([, ratio]) => ratio);
    lines.push([
      `${table}, ${size.toLocaleString("en")}`,
      geometricMean(ratios.map(([, ratio]) => ratio)).toFixed(2),
      worst.map(([name, ratio]) => `${name} ${ratio.toFixed(2)}`).join("; "),
    ]);
  }
}
printTable(["Source", "Mean", "Worst rows"], lines);
