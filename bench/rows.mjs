import * as toolkit from "es-toolkit";
import { Seq } from "immutable";
import { iterate } from "iterare";
import LazyJs from "lazy.js";
import _ from "lodash";
import * as R from "remeda";

// A contender gets its source and the row's callbacks. `blocks` lists the callbacks that are timed,
// and then others to warm up with.
//   ours    gets an Enumerable: `from(array)`, made inside the timing, or the class itself.
//   arrays  get an array. Over the class they get `[...feed.each()]`, made inside the timing.
//   streams get the array, or `feed.each()`.
//   hand    is a stream too. It is a yardstick, and not counted as a peer.

const seq = (items) => Seq.Indexed(items);
const helpers = (items) => (Array.isArray(items) ? items.values() : items);
const iterator = (items) => items[Symbol.iterator]();
const add = (a, b) => a + b;

const TESTS = [(n) => n % 2 === 0, (n) => n > 5000, (n) => n % 3 !== 0, (n) => n < 9000];
const MAPS = [(n) => n * 3, (n) => n + 1, (n) => n / 2, (n) => -n];
const FOLDS = [(a, b) => a + b, (a, b) => a - b, (a, b) => Math.max(a, b), (a, b) => a ^ b];
const singly = (blocks) => blocks.map((f) => ({ f }));
const CHAINS = TESTS.map((test, at) => ({ test, f: MAPS[at], fold: FOLDS[at] }));

function adding(name, ours) {
  return {
    name,
    data: "numbers",
    ours,
    arrays: {
      native: (xs) => xs.reduce(add, 0),
      lodash: (xs) => _.sum(xs),
      "es-toolkit": (xs) => toolkit.sum(xs),
      remeda: (xs) => R.sum(xs),
      "lazy.js": (xs) => LazyJs(xs).sum(),
    },
    streams: {
      iterare: (xs) => iterate(xs).reduce(add, 0),
      Immutable: (xs) => seq(xs).reduce(add, 0),
      helpers: (xs) => helpers(xs).reduce(add, 0),
    },
    hand(xs) {
      let total = 0;
      for (const x of xs) total += x;
      return total;
    },
  };
}

/** `join` gives the key as peers need it, where that is not `f` itself. */
function grouping(name, blocks) {
  return {
    name,
    data: "orders",
    blocks: blocks.map(({ f, join = f }) => ({ f, join })),
    ours: (xs, { f }) => xs.groupBy(f),
    arrays: {
      native: Map.groupBy && ((xs, { join }) => Map.groupBy(xs, join)),
      lodash: (xs, { join }) => _.groupBy(xs, join),
      "es-toolkit": (xs, { join }) => toolkit.groupBy(xs, join),
      remeda: (xs, { join }) => R.groupBy(xs, join),
      "lazy.js": (xs, { join }) => LazyJs(xs).groupBy(join).toObject(),
    },
    streams: { Immutable: (xs, { join }) => seq(xs).groupBy(join) },
    hand(xs, { join }) {
      const groups = new Map();
      for (const x of xs) {
        const key = join(x);
        const group = groups.get(key);
        if (group) group.push(x);
        else groups.set(key, [x]);
      }
      return groups;
    },
  };
}

function filtering(name, data, blocks, ours) {
  return {
    name,
    data,
    blocks,
    ours,
    arrays: {
      native: (xs, { f }) => xs.filter(f),
      lodash: (xs, { f }) => _.filter(xs, f),
      remeda: (xs, { f }) => R.filter(xs, f),
      "lazy.js": (xs, { f }) => LazyJs(xs).filter(f).toArray(),
    },
    streams: {
      iterare: (xs, { f }) => iterate(xs).filter(f).toArray(),
      Immutable: (xs, { f }) => seq(xs).filter(f).toArray(),
      helpers: (xs, { f }) => helpers(xs).filter(f).toArray(),
    },
    hand(xs, { f }) {
      const kept = [];
      for (const x of xs) if (f(x)) kept.push(x);
      return kept;
    },
  };
}

function drain(source, size) {
  let total = 0;
  for (let at = 0; at < size; at++) total += source.next().value;
  return total;
}

export const ROWS = [
  {
    name: "inject (block)",
    data: "numbers",
    blocks: singly(FOLDS),
    ours: (xs, { f }) => xs.inject(0, f),
    arrays: {
      native: (xs, { f }) => xs.reduce(f, 0),
      lodash: (xs, { f }) => _.reduce(xs, f, 0),
      remeda: (xs, { f }) => R.reduce(xs, f, 0),
      "lazy.js": (xs, { f }) => LazyJs(xs).reduce(f, 0),
    },
    streams: {
      iterare: (xs, { f }) => iterate(xs).reduce(f, 0),
      Immutable: (xs, { f }) => seq(xs).reduce(f, 0),
      helpers: (xs, { f }) => helpers(xs).reduce(f, 0),
    },
    hand(xs, { f }) {
      let memo = 0;
      for (const x of xs) memo = f(memo, x);
      return memo;
    },
  },
  adding('inject ("+")', (xs) => xs.inject(0, "+")),
  adding("sum", (xs) => xs.sum()),
  {
    name: "map",
    data: "numbers",
    blocks: singly(MAPS),
    ours: (xs, { f }) => xs.map(f),
    arrays: {
      native: (xs, { f }) => xs.map(f),
      lodash: (xs, { f }) => _.map(xs, f),
      remeda: (xs, { f }) => R.map(xs, f),
      "lazy.js": (xs, { f }) => LazyJs(xs).map(f).toArray(),
    },
    streams: {
      iterare: (xs, { f }) => iterate(xs).map(f).toArray(),
      Immutable: (xs, { f }) => seq(xs).map(f).toArray(),
      helpers: (xs, { f }) => helpers(xs).map(f).toArray(),
    },
    hand(xs, { f }) {
      const mapped = [];
      for (const x of xs) mapped.push(f(x));
      return mapped;
    },
  },
  filtering("select", "numbers", singly(TESTS), (xs, { f }) => xs.select(f)),
  {
    name: "find",
    data: "numbers",
    blocks: singly([(n) => n < 0, (n) => n > 9990, (n) => n === 7, (n) => n % 999 === 0]),
    ours: (xs, { f }) => xs.find(f),
    arrays: {
      native: (xs, { f }) => xs.find(f),
      lodash: (xs, { f }) => _.find(xs, f),
      remeda: (xs, { f }) => R.find(xs, f),
      "lazy.js": (xs, { f }) => LazyJs(xs).find(f),
    },
    streams: {
      iterare: (xs, { f }) => iterate(xs).find(f),
      Immutable: (xs, { f }) => seq(xs).find(f),
      helpers: (xs, { f }) => helpers(xs).find(f),
    },
    hand(xs, { f }) {
      for (const x of xs) if (f(x)) return x;
    },
  },
  filtering(
    "grep",
    "words",
    [
      { pattern: /th-/, f: (word) => /th-/.test(word) },
      { pattern: /^e/, f: (word) => /^e/.test(word) },
      { pattern: /7$/, f: (word) => /7$/.test(word) },
      { pattern: String, f: (word) => typeof word === "string" },
    ],
    (xs, { pattern }) => xs.grep(pattern),
  ),
  grouping("groupBy (string)", singly([(o) => o.city, (o) => o.city[0], (o) => `y${o.year}`])),
  grouping("groupBy (integer)", singly([(o) => o.year, (o) => o.year % 4, (o) => o.city.length])),
  grouping("groupBy (two parts)", [
    { f: (o) => [o.city, o.year], join: (o) => `${o.city},${o.year}` },
    { f: (o) => [o.year, o.city[0]], join: (o) => `${o.year},${o.city[0]}` },
    { f: (o) => [o.year, o.cents > 9], join: (o) => `${o.year},${o.cents > 9}` },
  ]),
  {
    name: "tally",
    data: "words",
    ours: (xs) => xs.tally(),
    arrays: {
      lodash: (xs) => _.countBy(xs),
      "es-toolkit": (xs) => toolkit.countBy(xs, (x) => x),
      remeda: (xs) => R.countBy(xs, (x) => x),
      "lazy.js": (xs) =>
        LazyJs(xs)
          .countBy((x) => x)
          .toObject(),
    },
    streams: { Immutable: (xs) => seq(xs).countBy((x) => x) },
    hand(xs) {
      const counts = new Map();
      for (const x of xs) counts.set(x, (counts.get(x) ?? 0) + 1);
      return counts;
    },
  },
  {
    name: "uniq",
    data: "words",
    ours: (xs) => xs.uniq(),
    arrays: {
      lodash: (xs) => _.uniq(xs),
      "es-toolkit": (xs) => toolkit.uniq(xs),
      remeda: (xs) => R.unique(xs),
      "lazy.js": (xs) => LazyJs(xs).uniq().toArray(),
    },
    streams: { native: (xs) => [...new Set(xs)], iterare: (xs) => [...iterate(xs).toSet()] },
    hand(xs) {
      const seen = new Set();
      for (const x of xs) seen.add(x);
      return [...seen];
    },
  },
  {
    name: "sortBy",
    data: "orders",
    blocks: singly([(o) => o.cents, (o) => o.year, (o) => -o.cents, (o) => o.city.length]),
    ours: (xs, { f }) => xs.sortBy(f),
    arrays: {
      native: (xs, { f }) => xs.toSorted((a, b) => f(a) - f(b)),
      lodash: (xs, { f }) => _.sortBy(xs, f),
      "es-toolkit": (xs, { f }) => toolkit.sortBy(xs, [f]),
      remeda: (xs, { f }) => R.sortBy(xs, f),
      "lazy.js": (xs, { f }) => LazyJs(xs).sortBy(f).toArray(),
    },
    streams: { Immutable: (xs, { f }) => seq(xs).sortBy(f).toArray() },
    hand: (xs, { f }) =>
      Array.from(xs, (x) => ({ x, key: f(x) }))
        .sort((a, b) => a.key - b.key)
        .map(({ x }) => x),
  },
  {
    name: "max(5)",
    data: "numbers",
    ours: (xs) => xs.max(5),
    arrays: {
      native: (xs) => xs.toSorted((a, b) => b - a).slice(0, 5),
      lodash: (xs) =>
        _.take(
          _.orderBy(xs, (x) => x, "desc"),
          5,
        ),
      remeda: (xs) => R.takeFirstBy(xs, 5, [(x) => x, "desc"]).sort((a, b) => b - a),
      "lazy.js": (xs) =>
        LazyJs(xs)
          .sort((a, b) => b - a)
          .first(5)
          .toArray(),
    },
    streams: {
      Immutable: (xs) =>
        seq(xs)
          .sort((a, b) => b - a)
          .take(5)
          .toArray(),
    },
    hand(xs) {
      const best = [];
      for (const x of xs) {
        if (best.length === 5 && x <= best[4]) continue;
        best.push(x);
        best.sort((a, b) => b - a).length = Math.min(best.length, 5);
      }
      return best;
    },
  },
  {
    name: "eachSlice(4)",
    data: "numbers",
    ours: (xs) => xs.eachSlice(4).toA(),
    arrays: {
      lodash: (xs) => _.chunk(xs, 4),
      "es-toolkit": (xs) => toolkit.chunk(xs, 4),
      remeda: (xs) => R.chunk(xs, 4),
      "lazy.js": (xs) => LazyJs(xs).chunk(4).toArray(),
    },
    hand(xs) {
      const slices = [];
      let slice;
      for (const x of xs) {
        if (!slice || slice.length === 4) slices.push((slice = []));
        slice.push(x);
      }
      return slices;
    },
  },
  {
    name: "eachCons(3)",
    data: "numbers",
    ours: (xs) => xs.eachCons(3).toA(),
    arrays: {
      native: (xs) => xs.slice(2).map((_, at) => xs.slice(at, at + 3)),
      "es-toolkit": (xs) => toolkit.windowed(xs, 3),
      "lazy.js": (xs) => LazyJs(xs).consecutive(3).toArray(),
    },
    hand(xs) {
      const windows = [];
      let [a, b, seen] = [0, 0, 0];
      for (const x of xs) {
        if (++seen >= 3) windows.push([a, b, x]);
        [a, b] = [b, x];
      }
      return windows;
    },
  },
  {
    name: "map().withIndex",
    data: "numbers",
    blocks: singly(FOLDS),
    ours: (xs, { f }) => xs.map().withIndex(f),
    arrays: {
      native: (xs, { f }) => xs.map(f),
      lodash: (xs, { f }) => _.map(xs, f),
      remeda: (xs, { f }) => R.map(xs, f),
      "lazy.js": (xs, { f }) => LazyJs(xs).map(f).toArray(),
    },
    streams: {
      Immutable: (xs, { f }) => seq(xs).map(f).toArray(),
      helpers: (xs, { f }) => helpers(xs).map(f).toArray(),
    },
    hand(xs, { f }) {
      const mapped = [];
      for (const x of xs) mapped.push(f(x, mapped.length));
      return mapped;
    },
  },
  {
    name: "select, then the List's map",
    data: "numbers",
    blocks: CHAINS,
    ours: (xs, { test, f }) => xs.select(test).map(f),
    arrays: {
      native: (xs, { test, f }) => xs.filter(test).map(f),
      lodash: (xs, { test, f }) => _.map(_.filter(xs, test), f),
      remeda: (xs, { test, f }) => R.map(R.filter(xs, test), f),
    },
    hand(xs, { test, f }) {
      const mapped = [];
      for (const x of xs) if (test(x)) mapped.push(f(x));
      return mapped;
    },
  },
  {
    name: "lazy select, map, inject",
    data: "numbers",
    blocks: CHAINS,
    ours: (xs, { test, f, fold }) => xs.lazy().select(test).map(f).inject(0, fold),
    arrays: {
      native: (xs, { test, f, fold }) => xs.filter(test).map(f).reduce(fold, 0),
      lodash: (xs, { test, f, fold }) => _(xs).filter(test).map(f).reduce(fold, 0),
      remeda: (xs, { test, f, fold }) => R.pipe(xs, R.filter(test), R.map(f), R.reduce(fold, 0)),
      "lazy.js": (xs, { test, f, fold }) => LazyJs(xs).filter(test).map(f).reduce(fold, 0),
    },
    streams: {
      iterare: (xs, { test, f, fold }) => iterate(xs).filter(test).map(f).reduce(fold, 0),
      Immutable: (xs, { test, f, fold }) => seq(xs).filter(test).map(f).reduce(fold, 0),
      helpers: (xs, { test, f, fold }) => helpers(xs).filter(test).map(f).reduce(fold, 0),
    },
    hand(xs, { test, f, fold }) {
      let memo = 0;
      for (const x of xs) if (test(x)) memo = fold(memo, f(x));
      return memo;
    },
  },
  {
    name: "lazy first(n / 10)",
    data: "numbers",
    blocks: CHAINS,
    ours: (xs, { test, f }, size) =>
      xs
        .lazy()
        .select(test)
        .map(f)
        .first(size / 10),
    arrays: {
      native: (xs, { test, f }, size) =>
        xs
          .filter(test)
          .slice(0, size / 10)
          .map(f),
      lodash: (xs, { test, f }, size) =>
        _(xs)
          .filter(test)
          .map(f)
          .take(size / 10)
          .value(),
      remeda: (xs, { test, f }, size) => R.pipe(xs, R.filter(test), R.map(f), R.take(size / 10)),
      "lazy.js": (xs, { test, f }, size) =>
        LazyJs(xs)
          .filter(test)
          .map(f)
          .first(size / 10)
          .toArray(),
    },
    streams: {
      iterare: (xs, { test, f }, size) =>
        iterate(xs)
          .filter(test)
          .map(f)
          .take(size / 10)
          .toArray(),
      Immutable: (xs, { test, f }, size) =>
        seq(xs)
          .filter(test)
          .map(f)
          .take(size / 10)
          .toArray(),
      helpers: (xs, { test, f }, size) =>
        helpers(xs)
          .filter(test)
          .map(f)
          .take(size / 10)
          .toArray(),
    },
    hand(xs, { test, f }, size) {
      const taken = [];
      for (const x of xs) if (test(x) && taken.push(f(x)) === size / 10) break;
      return taken;
    },
  },
  {
    name: "external next",
    data: "numbers",
    ours(xs, _, size) {
      const enumerator = xs.toEnum();
      let total = 0;
      for (let at = 0; at < size; at++) total += enumerator.next();
      return total;
    },
    arrays: {
      lodash(xs, __, size) {
        const wrapper = _(xs);
        let total = 0;
        for (let at = 0; at < size; at++) total += wrapper.next().value;
        return total;
      },
      "lazy.js"(xs) {
        const cursor = LazyJs(xs).getIterator();
        let total = 0;
        while (cursor.moveNext()) total += cursor.current();
        return total;
      },
    },
    streams: {
      iterare(xs, _, size) {
        const cursor = iterate(xs);
        let total = 0;
        for (let at = 0; at < size; at++) total += cursor.next().value;
        return total;
      },
      Immutable(xs, _, size) {
        const cursor = seq(xs).values();
        let total = 0;
        for (let at = 0; at < size; at++) total += cursor.next().value;
        return total;
      },
    },
    hand: (xs, _, size) => drain(iterator(xs), size),
  },
];
