import * as toolkit from "es-toolkit";
import { iterate } from "iterare";
import LazyJs from "lazy.js";
import _ from "lodash";
import * as R from "remeda";
import { FOLDS, PAIR_VISITS, row, seen, VISITS } from "./row.mjs";

const VISITORS = {
  native: (xs, f) => seen(xs.forEach(f)),
  lodash: (xs, f) => seen(_.forEach(xs, f)),
};
function visitByHand(xs, f) {
  for (const x of xs) f(x);
  return seen();
}
function indexByHand(xs, f) {
  let at = 0;
  for (const x of xs) f(x, at++);
  return seen();
}
const STORES = [
  (n, memo) => void (memo.total ^= n),
  (n, memo) => void (memo.total += n),
  (n, memo) => void (memo.total -= n),
];
const partner = _.memoize((size) => _.range(size));

export default [
  row("forEach(f)", "numbers", VISITS, (xs, f) => seen(xs.forEach(f)), VISITORS, visitByHand),
  row("eachEntry(f)", "numbers", VISITS, (xs, f) => seen(xs.eachEntry(f)), VISITORS, visitByHand),
  row(
    "eachWithIndex(f)",
    "numbers",
    PAIR_VISITS,
    (xs, f) => seen(xs.eachWithIndex(f)),
    VISITORS,
    indexByHand,
  ),
  row(
    "withIndex(f)",
    "numbers",
    PAIR_VISITS,
    (xs, f) => seen(xs.withIndex(f)),
    VISITORS,
    indexByHand,
  ),
  row(
    "eachWithObject(memo, f)",
    "numbers",
    STORES,
    (xs, f) => xs.eachWithObject({ total: 0 }, f),
    {
      native: (xs, f) => xs.reduce((memo, x) => (f(x, memo), memo), { total: 0 }),
      lodash: (xs, f) => _.transform(xs, (memo, x) => f(x, memo), { total: 0 }),
    },
    (xs, f) => {
      const memo = { total: 0 };
      for (const x of xs) f(x, memo);
      return memo;
    },
  ),
  row(
    "reverseEach(f)",
    "numbers",
    VISITS,
    (xs, f) => seen(xs.reverseEach(f)),
    {
      lodash: (xs, f) => seen(_.forEachRight(xs, f)),
      "es-toolkit": (xs, f) => seen(toolkit.forEachRight(xs, f)),
    },
    (xs, f) => {
      const all = [];
      for (const x of xs) all.push(x);
      for (let at = all.length - 1; at >= 0; at--) f(all[at]);
      return seen();
    },
  ),
  row(
    "cycle(3, f)",
    "numbers",
    VISITS,
    (xs, f) => seen(xs.cycle(3, f)),
    { lodash: (xs, f) => seen(_.times(3, () => _.forEach(xs, f))) },
    (xs, f) => {
      const all = [];
      for (const x of xs) {
        all.push(x);
        f(x);
      }
      for (let round = 1; round < 3; round++) for (const x of all) f(x);
      return seen();
    },
  ),
  row(
    "zip(array)",
    "numbers",
    null,
    (xs, _, n) => xs.zip(partner(n)),
    {
      lodash: (xs, __, n) => _.zip(xs, partner(n)),
      "es-toolkit": (xs, _, n) => toolkit.zip(xs, partner(n)),
      remeda: (xs, _, n) => R.zip(xs, partner(n)),
    },
    (xs, _, n) => {
      const [out, ys] = [[], partner(n)];
      for (const x of xs) out.push([x, ys[out.length]]);
      return out;
    },
  ),
  row(
    "chain(array).inject(f)",
    "numbers",
    FOLDS,
    (xs, f, n) => xs.chain(partner(n)).inject(0, f),
    {
      native: (xs, f, n) => xs.concat(partner(n)).reduce(f, 0),
      iterare: (xs, f, n) => iterate(xs).concat(partner(n)).reduce(f, 0),
    },
    (xs, f, n) => {
      let memo = 0;
      for (const x of xs) memo = f(memo, x);
      for (const y of partner(n)) memo = f(memo, y);
      return memo;
    },
  ),
  row(
    "toEnum, then next",
    "numbers",
    null,
    (xs, _, n) => {
      const cursor = xs.toEnum();
      let total = 0;
      for (let at = 0; at < n; at++) total += cursor.next();
      return total;
    },
    {
      native(xs, _, n) {
        const cursor = xs.values();
        let total = 0;
        for (let at = 0; at < n; at++) total += cursor.next().value;
        return total;
      },
      "lazy.js"(xs) {
        const cursor = LazyJs(xs).getIterator();
        let total = 0;
        while (cursor.moveNext()) total += cursor.current();
        return total;
      },
    },
    (xs, _, n) => {
      let total = 0;
      for (let at = 0; at < n; at++) total += xs.next().value;
      return total;
    },
  ),
  row(
    "for…of over eachWithIndex",
    "numbers",
    null,
    (xs) => {
      let total = 0;
      for (const [x, at] of xs.eachWithIndex()) total ^= x + at;
      return total;
    },
    {
      native(xs) {
        let total = 0;
        for (const [at, x] of xs.entries()) total ^= x + at;
        return total;
      },
    },
    (xs) => {
      let total = 0,
        at = 0;
      for (const x of xs) total ^= x + at++;
      return total;
    },
  ),
  row(
    "for…of over eachSlice(4)",
    "numbers",
    null,
    (xs) => {
      let total = 0;
      for (const slice of xs.eachSlice(4)) total ^= slice[0];
      return total;
    },
    {
      lodash(xs) {
        let total = 0;
        for (const slice of _.chunk(xs, 4)) total ^= slice[0];
        return total;
      },
      "es-toolkit"(xs) {
        let total = 0;
        for (const slice of toolkit.chunk(xs, 4)) total ^= slice[0];
        return total;
      },
    },
    (xs) => {
      let total = 0,
        slice = [];
      for (const x of xs) {
        if (slice.push(x) === 4) {
          total ^= slice[0];
          slice = [];
        }
      }
      return total ^ slice[0];
    },
  ),
];
