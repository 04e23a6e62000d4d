import * as toolkit from "es-toolkit";
import _ from "lodash";
import * as R from "remeda";
import { CITIES, row, same, TESTS } from "./row.mjs";

/** `join` gives the key as peers need it, where that is not `f` itself. */
const grouping = (name, blocks) =>
  row(
    name,
    "orders",
    blocks.map(({ f, join = f }) => ({ f, join })),
    (xs, { f }) => xs.groupBy(f),
    {
      ...(Map.groupBy && { native: (xs, { join }) => Map.groupBy(xs, join) }),
      lodash: (xs, { join }) => _.groupBy(xs, join),
      "es-toolkit": (xs, { join }) => toolkit.groupBy(xs, join),
      remeda: (xs, { join }) => R.groupBy(xs, join),
    },
    (xs, { join }) => {
      const groups = new Map();
      for (const x of xs) {
        const key = join(x);
        const group = groups.get(key);
        if (group) group.push(x);
        else groups.set(key, [x]);
      }
      return groups;
    },
  );

const singly = (blocks) => blocks.map((f) => ({ f }));
const COPIES = { native: (xs) => xs.slice(), lodash: (xs) => _.toArray(xs) };
function copyByHand(xs) {
  const out = [];
  for (const x of xs) out.push(x);
  return out;
}

export default [
  grouping("groupBy(string)", singly(CITIES)),
  grouping("groupBy(integer)", singly([(o) => o.year, (o) => o.year % 4, (o) => o.city.length])),
  grouping("groupBy(two parts)", [
    { f: (o) => [o.city, o.year], join: (o) => `${o.city},${o.year}` },
    { f: (o) => [o.year, o.city[0]], join: (o) => `${o.year},${o.city[0]}` },
    { f: (o) => [o.year, o.cents > 9], join: (o) => `${o.year},${o.cents > 9}` },
  ]),
  row(
    "tally",
    "words",
    null,
    (xs) => xs.tally(),
    {
      lodash: (xs) => _.countBy(xs),
      "es-toolkit": (xs) => toolkit.countBy(xs, same),
      remeda: (xs) => R.countBy(xs, same),
    },
    (xs) => {
      const counts = new Map();
      for (const x of xs) counts.set(x, (counts.get(x) ?? 0) + 1);
      return counts;
    },
  ),
  row(
    "partition(f)",
    "numbers",
    TESTS,
    (xs, f) => xs.partition(f),
    {
      lodash: (xs, f) => _.partition(xs, f),
      "es-toolkit": (xs, f) => toolkit.partition(xs, f),
      remeda: (xs, f) => R.partition(xs, f),
    },
    (xs, f) => {
      const [yes, no] = [[], []];
      for (const x of xs) (f(x) ? yes : no).push(x);
      return [yes, no];
    },
  ),
  row("toA", "numbers", null, (xs) => xs.toA(), COPIES, copyByHand),
  row("toArray", "numbers", null, (xs) => xs.toArray(), COPIES, copyByHand),
  row(
    "toSet",
    "words",
    null,
    (xs) => xs.toSet(),
    { native: (xs) => new Set(xs) },
    (xs) => {
      const set = new Set();
      for (const x of xs) set.add(x);
      return set;
    },
  ),
  row(
    "toH(f)",
    "orders",
    [(o) => [o.city, o.cents], (o) => [o.year, o.city], (o) => [o.city[0], o.year]],
    (xs, f) => xs.toH(f),
    {
      native: (xs, f) => new Map(xs.map(f)),
      lodash: (xs, f) => _.fromPairs(_.map(xs, f)),
      remeda: (xs, f) => R.mapToObj(xs, f),
    },
    (xs, f) => {
      const map = new Map();
      for (const x of xs) {
        const [key, value] = f(x);
        map.set(key, value);
      }
      return map;
    },
  ),
];
