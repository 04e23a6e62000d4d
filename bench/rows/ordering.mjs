import * as toolkit from "es-toolkit";
import _ from "lodash";
import * as R from "remeda";
import { CENTS, ORDERS, row, same } from "./row.mjs";

const rising = (a, b) => a - b;
const byText = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

/** The first few by a key, as one keeps them by hand. */
function bestByHand(xs, keyOf) {
  const best = [];
  for (const x of xs) {
    if (best.length === 5 && keyOf(x) <= keyOf(best[4])) continue;
    best.push(x);
    best.sort((a, b) => keyOf(b) - keyOf(a)).length = Math.min(best.length, 5);
  }
  return best;
}

const TWO_KEYS = [
  {
    f: (o) => [o.year, o.cents],
    parts: [(o) => o.year, (o) => o.cents],
    order: (a, b) => a.year - b.year || a.cents - b.cents,
  },
  {
    f: (o) => [o.city, o.year],
    parts: [(o) => o.city, (o) => o.year],
    order: (a, b) => byText(a.city, b.city) || a.year - b.year,
  },
  {
    f: (o) => [-o.cents, o.year],
    parts: [(o) => -o.cents, (o) => o.year],
    order: (a, b) => b.cents - a.cents || a.year - b.year,
  },
];

export default [
  row(
    "sort",
    "numbers",
    null,
    (xs) => xs.sort(),
    { native: (xs) => xs.toSorted(rising), lodash: (xs) => _.sortBy(xs) },
    (xs) => [...xs].sort(rising),
  ),
  row(
    "sort(comparator)",
    "orders",
    ORDERS,
    (xs, f) => xs.sort(f),
    { native: (xs, f) => xs.toSorted(f) },
    (xs, f) => [...xs].sort(f),
  ),
  row(
    "sortBy(f)",
    "orders",
    CENTS,
    (xs, f) => xs.sortBy(f),
    {
      native: (xs, f) => xs.toSorted((a, b) => f(a) - f(b)),
      lodash: (xs, f) => _.sortBy(xs, f),
      remeda: (xs, f) => R.sortBy(xs, f),
    },
    (xs, f) =>
      Array.from(xs, (x) => ({ x, key: f(x) }))
        .sort((a, b) => a.key - b.key)
        .map(({ x }) => x),
  ),
  row(
    "sortBy(two keys)",
    "orders",
    TWO_KEYS,
    (xs, { f }) => xs.sortBy(f),
    {
      native: (xs, { order }) => xs.toSorted(order),
      lodash: (xs, { parts }) => _.sortBy(xs, parts),
      "es-toolkit": (xs, { parts }) => toolkit.sortBy(xs, parts),
    },
    (xs, { order }) => [...xs].sort(order),
  ),
  row(
    "min",
    "numbers",
    null,
    (xs) => xs.min(),
    { native: (xs) => xs.reduce((a, b) => (b < a ? b : a)), lodash: (xs) => _.min(xs) },
    (xs) => {
      let best = Infinity;
      for (const x of xs) if (x < best) best = x;
      return best;
    },
  ),
  row(
    "max",
    "numbers",
    null,
    (xs) => xs.max(),
    { native: (xs) => xs.reduce((a, b) => (b > a ? b : a)), lodash: (xs) => _.max(xs) },
    (xs) => {
      let best = -Infinity;
      for (const x of xs) if (x > best) best = x;
      return best;
    },
  ),
  row(
    "max(comparator)",
    "orders",
    ORDERS,
    (xs, f) => xs.max(f),
    { native: (xs, f) => xs.reduce((a, b) => (f(b, a) > 0 ? b : a)) },
    (xs, f) => {
      let best;
      for (const x of xs) if (!best || f(x, best) > 0) best = x;
      return best;
    },
  ),
  row(
    "max(5)",
    "numbers",
    null,
    (xs) => xs.max(5),
    {
      native: (xs) => xs.toSorted((a, b) => b - a).slice(0, 5),
      remeda: (xs) => R.takeFirstBy(xs, 5, [same, "desc"]).sort((a, b) => b - a),
    },
    (xs) => bestByHand(xs, same),
  ),
  row(
    "minmax",
    "numbers",
    null,
    (xs) => xs.minmax(),
    {
      native: (xs) => [xs.reduce((a, b) => (b < a ? b : a)), xs.reduce((a, b) => (b > a ? b : a))],
      lodash: (xs) => [_.min(xs), _.max(xs)],
    },
    (xs) => {
      let [low, high] = [Infinity, -Infinity];
      for (const x of xs) {
        if (x < low) low = x;
        if (x > high) high = x;
      }
      return [low, high];
    },
  ),
  row(
    "minBy(f)",
    "orders",
    CENTS,
    (xs, f) => xs.minBy(f),
    { lodash: (xs, f) => _.minBy(xs, f), "es-toolkit": (xs, f) => toolkit.minBy(xs, f) },
    (xs, f) => {
      let [best, least] = [undefined, Infinity];
      for (const x of xs) {
        const key = f(x);
        if (key < least) {
          best = x;
          least = key;
        }
      }
      return best;
    },
  ),
  row(
    "maxBy(f)",
    "orders",
    CENTS,
    (xs, f) => xs.maxBy(f),
    { lodash: (xs, f) => _.maxBy(xs, f), "es-toolkit": (xs, f) => toolkit.maxBy(xs, f) },
    (xs, f) => {
      let [best, most] = [undefined, -Infinity];
      for (const x of xs) {
        const key = f(x);
        if (key > most) {
          best = x;
          most = key;
        }
      }
      return best;
    },
  ),
  row(
    "maxBy(5, f)",
    "orders",
    CENTS,
    (xs, f) => xs.maxBy(5, f).map(f),
    {
      native: (xs, f) =>
        xs
          .toSorted((a, b) => f(b) - f(a))
          .slice(0, 5)
          .map(f),
      remeda: (xs, f) =>
        R.takeFirstBy(xs, 5, [f, "desc"])
          .map(f)
          .sort((a, b) => b - a),
    },
    (xs, f) => bestByHand(xs, f).map(f),
  ),
  row(
    "minmaxBy(f)",
    "orders",
    CENTS,
    (xs, f) => xs.minmaxBy(f),
    {
      lodash: (xs, f) => [_.minBy(xs, f), _.maxBy(xs, f)],
      "es-toolkit": (xs, f) => [toolkit.minBy(xs, f), toolkit.maxBy(xs, f)],
    },
    (xs, f) => {
      let low,
        high,
        least = Infinity,
        most = -Infinity;
      for (const x of xs) {
        const key = f(x);
        if (key < least) {
          low = x;
          least = key;
        }
        if (key > most) {
          high = x;
          most = key;
        }
      }
      return [low, high];
    },
  ),
];
