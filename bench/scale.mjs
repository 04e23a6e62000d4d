// Runs each case in a child process under a cap on heap and time, and fails if one does not hold.
import { deepStrictEqual as same } from "node:assert";
import { spawnSync } from "node:child_process";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { Enumerable, from, Hash, HashSet } from "ruby-enumerable";
import { fromAsync } from "ruby-enumerable/async";
import { printTable } from "./timing.mjs";

class Upto extends Enumerable {
  constructor(limit) {
    super();
    this.limit = limit;
  }

  *each() {
    for (let n = 0; n < this.limit; n++) yield n;
  }
}

class Point {
  constructor(x) {
    this.x = x;
  }
}

const IN_64_MB = {
  "a lazy chain over 20 million": () =>
    same(
      new Upto(2e7)
        .lazy()
        .map((n) => [n])
        .select(([n]) => n % 2 === 0)
        .eachSlice(5)
        .count(),
      2e6,
    ),
  "maxBy(10) over 10 million": () => same(new Upto(1e7).maxBy(10, (n) => n).last(), 1e7 - 10),
  "10 million calls of next"() {
    const numbers = new Upto(Infinity).eachWithIndex();
    for (let n = 0; n < 1e7; n++) numbers.next();
    same(numbers.next(), [1e7, 1e7]);
  },
  "eachSlice(2 ** 40) on three elements"() {
    for (const source of [new Upto(3), from([0, 1, 2])]) {
      same(
        source
          .eachSlice(2 ** 40)
          .toA()
          .flatten()
          .toArray(),
        [0, 1, 2],
      );
    }
  },
  async "an async lazy chain over 5 million"() {
    const feed = fromAsync(async function* () {
      yield* new Upto(5e6);
    });
    same(
      await feed
        .lazy()
        .map(async (n) => [n])
        .select(([n]) => n % 2 === 0)
        .count(),
      2.5e6,
    );
  },
  async "a readline over 1 GB that waits two seconds for its turn"() {
    const megabyte = Buffer.from(`${"x".repeat(199)}\n`.repeat(5000));
    const input = Readable.from(
      new Upto(1000).lazy().map(() => megabyte),
      { objectMode: false },
    );
    same(
      await fromAsync([sleep(2000)])
        .chain(createInterface({ input }))
        .count(),
      1 + 5e6,
    );
  },
};

const scrambled = (n) => (n * 7919) % 1_000_003;
const nested = (n, depth) => (depth === 0 ? n : [{ inner: nested(n, depth - 1) }]);

/** Each makes its input, and gives the work to time. */
const GROWING = {
  "groupBy, array keys": (numbers) => () =>
    numbers.groupBy((n) => [n % 1000, Math.floor(n / 1000)]),
  "groupBy, object keys": (numbers) => () => numbers.groupBy((n) => ({ id: n, kind: "x" })),
  "tally, keys that hold an instance": (numbers) => {
    const keys = numbers.map((n) => [new Point(n)]);
    return () => keys.tally();
  },
  "uniq, keys that differ only deep inside": (numbers) => {
    const keys = numbers.map((n) => nested(n, 4));
    return () => keys.uniq();
  },
  "toSet, doubly linked records": (numbers) => {
    const nodes = numbers.map((id) => ({ prev: undefined, next: undefined, id }));
    nodes.eachCons(
      2,
      ([prev, next]) => Object.assign(next, { prev }) && Object.assign(prev, { next }),
    );
    return () => nodes.toSet();
  },
  "groupBy, customers that list their orders": (numbers) => {
    const customers = new Upto(100).map((id) => ({ id, orders: [] }));
    const orders = numbers.map((id) => ({ id, customer: customers[id % 100] }));
    orders.each((order) => order.customer.orders.push(order));
    return () => orders.groupBy((order) => order.customer);
  },
  "toSet, records in thirties that each name the previous two": (numbers) => {
    const records = [];
    for (const id of numbers) {
      records.push({ id, parents: records.slice(id - Math.min(id % 30, 2)) });
    }
    return () => from(records).toSet();
  },
  "add, change and delete a member": (numbers) => () => {
    const jobs = new HashSet();
    for (let round = 0; round < numbers.limit; round++) {
      const job = { state: "new" };
      jobs.add(job);
      job.state = "done";
      jobs.delete(job);
    }
  },
  "transformKeys and subset of small Hashes, with one large object": (numbers) => {
    const table = numbers.toH((n) => [`k${n}`, n]).toObject();
    const rows = numbers.map((n) => new Hash([[`k${n}`, n]]));
    return () => rows.each((row) => row.subset(table) && row.transformKeys(table));
  },
  "emptying a Hash by shift": (numbers) => () => {
    const hash = numbers.toH((n) => [n, n]);
    while (hash.size > 0) hash.shift();
  },
  "first, delete and add on a HashSet": (numbers) => () => {
    const set = numbers.toSet();
    for (const n of numbers) {
      set.delete(set.first());
      set.add(-n - 1);
    }
  },
  "sum([])": (numbers) => () => numbers.sum([], (n) => [n]),
  "eachCons(3)": (numbers) => () => numbers.eachCons(3).count(),
  "sortBy, array keys": (numbers) => () => numbers.sortBy((n) => [scrambled(n) % 10, scrambled(n)]),
  "max(n / 2)": (numbers) => () => numbers.maxBy(numbers.limit / 2, scrambled),
};

function bestTime(work) {
  return from([1, 2, 3])
    .map(() => {
      const start = performance.now();
      work();
      return performance.now() - start;
    })
    .min();
}

function inChild(name, megabytes) {
  const args = [`--max-old-space-size=${megabytes}`, fileURLToPath(import.meta.url), name];
  const { status, stdout } = spawnSync(process.execPath, args, {
    timeout: 60_000,
    encoding: "utf8",
  });
  return status === 0 ? stdout.trim() : undefined;
}

// Caches and the collector make a large input dearer per element. Quadratic work would show as 100.
const MOST_GROWTH = 35;

const [name] = process.argv.slice(2);
if (name in IN_64_MB) {
  await IN_64_MB[name]();
} else if (name in GROWING) {
  const [small, large] = [30_000, 300_000].map((size) => bestTime(GROWING[name](new Upto(size))));
  console.log((large / small).toFixed(0));
} else {
  const capped = Object.keys(IN_64_MB).map((name) => [
    name,
    inChild(name, 64) === undefined ? "FAILS" : "holds",
  ]);
  const growth = Object.keys(GROWING).map((name) => [name, inChild(name, 2048) ?? "FAILS"]);
  console.log("### Scale\n");
  printTable(["In a 64 MB heap", "Result"], capped);
  printTable(["From 30,000 to 300,000 elements", "Times the time"], growth);
  const holds =
    capped.every(([, result]) => result === "holds") &&
    growth.every(([, ratio]) => ratio <= MOST_GROWTH);
  process.exitCode = holds ? 0 : 1;
}
