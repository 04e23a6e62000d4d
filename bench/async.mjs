import { Readable } from "node:stream";
import * as ix from "ix/asynciterable";
import * as operators from "ix/asynciterable/operators";
import { AsyncEnumerable } from "ruby-enumerable/async";
import { DATA } from "./data.mjs";
import { duration, printTable, race } from "./timing.mjs";

class AsyncFeed extends AsyncEnumerable {
  constructor(items) {
    super();
    this.items = items;
  }

  async *each() {
    const { items } = this;
    for (let at = 0; at < items.length; at++) yield items[at];
  }
}

const BLOCKS = [
  { test: (n) => n % 2 === 0, f: (n) => n * 3, fold: (a, b) => a + b },
  { test: (n) => n > 5000, f: (n) => n + 1, fold: (a, b) => a - b },
  { test: (n) => n % 3 !== 0, f: (n) => n / 2, fold: (a, b) => Math.max(a, b) },
];

const ROWS = {
  inject: {
    ours: (feed, { fold }) => feed.inject(0, fold),
    async hand(feed, { fold }) {
      let memo = 0;
      for await (const x of feed.each()) memo = fold(memo, x);
      return memo;
    },
    IxJS: (feed, { fold }) => ix.reduce(feed.each(), { callback: fold, seed: 0 }),
    Readable: (feed, { fold }) => Readable.from(feed.each()).reduce(fold, 0),
  },
  "lazy select, map, inject": {
    ours: (feed, { test, f, fold }) => feed.lazy().select(test).map(f).inject(0, fold),
    async hand(feed, { test, f, fold }) {
      let memo = 0;
      for await (const x of feed.each()) if (test(x)) memo = fold(memo, f(x));
      return memo;
    },
    IxJS: (feed, { test, f, fold }) =>
      ix.reduce(ix.from(feed.each()).pipe(operators.filter(test), operators.map(f)), {
        callback: fold,
        seed: 0,
      }),
    Readable: (feed, { test, f, fold }) =>
      Readable.from(feed.each()).filter(test).map(f).reduce(fold, 0),
  },
};

for (const run of Object.values(ROWS).flatMap(Object.values)) {
  for (const make of DATA.numbers) {
    for (const blocks of BLOCKS) await run(new AsyncFeed(make(2000)), blocks);
  }
}

const feed = new AsyncFeed(DATA.numbers[0](100_000));
const lines = [];
for (const [name, row] of Object.entries(ROWS)) {
  const contenders = Object.entries(row).map(([who, run]) => [who, () => run(feed, BLOCKS[0])]);
  const answers = new Set(await Promise.all(contenders.map(([, run]) => run())));
  if (answers.size > 1) throw new Error(`${name}: the answers differ`);
  const [ours, ...others] = (await race(contenders, { isAsync: true })).values();
  lines.push([name, duration(ours), ...others.map((time) => (ours / time).toFixed(2))]);
}
console.log("### Async, 100,000 elements\n");
printTable(["Row", "`async *each`", "÷ `for await`", "÷ IxJS", "÷ Readable"], lines);
