import * as toolkit from "es-toolkit";
import _ from "lodash";
import * as R from "remeda";
import { add, ALWAYS, CENTS, FOLDS, helpers, NEVER, row, TESTS } from "./row.mjs";

const SUMS = {
  native: (xs) => xs.reduce(add, 0),
  lodash: (xs) => _.sum(xs),
  "es-toolkit": (xs) => toolkit.sum(xs),
  remeda: (xs) => R.sum(xs),
};
function sumByHand(xs) {
  let total = 0;
  for (const x of xs) total += x;
  return total;
}

export default [
  row(
    "inject(start, f)",
    "numbers",
    FOLDS,
    (xs, f) => xs.inject(0, f),
    {
      native: (xs, f) => xs.reduce(f, 0),
      lodash: (xs, f) => _.reduce(xs, f, 0),
      remeda: (xs, f) => R.reduce(xs, f, 0),
      ...helpers((xs, f) => xs.values().reduce(f, 0)),
    },
    (xs, f) => {
      let memo = 0;
      for (const x of xs) memo = f(memo, x);
      return memo;
    },
  ),
  row(
    "inject(f)",
    "numbers",
    FOLDS,
    (xs, f) => xs.inject(f),
    { native: (xs, f) => xs.reduce(f), lodash: (xs, f) => _.reduce(xs, f) },
    (xs, f) => {
      let memo;
      for (const x of xs) memo = memo === undefined ? x : f(memo, x);
      return memo;
    },
  ),
  row('inject("+")', "numbers", null, (xs) => xs.inject("+"), SUMS, sumByHand),
  row("sum", "numbers", null, (xs) => xs.sum(), SUMS, sumByHand),
  row(
    "sum(f)",
    "orders",
    CENTS,
    (xs, f) => xs.sum(f),
    {
      lodash: (xs, f) => _.sumBy(xs, f),
      "es-toolkit": (xs, f) => toolkit.sumBy(xs, f),
      remeda: (xs, f) => R.sumBy(xs, f),
    },
    (xs, f) => {
      let total = 0;
      for (const x of xs) total += f(x);
      return total;
    },
  ),
  row(
    "count(f)",
    "numbers",
    TESTS,
    (xs, f) => xs.count(f),
    {
      native: (xs, f) => xs.reduce((n, x) => (f(x) ? n + 1 : n), 0),
      lodash: (xs, f) => _.sumBy(xs, (x) => (f(x) ? 1 : 0)),
    },
    (xs, f) => {
      let n = 0;
      for (const x of xs) if (f(x)) n++;
      return n;
    },
  ),
  row(
    "count(value)",
    "numbers",
    [7, 8, 9.5],
    (xs, v) => xs.count(v),
    {
      native: (xs, v) => xs.reduce((n, x) => (x === v ? n + 1 : n), 0),
      filter: (xs, v) => xs.filter((x) => x === v).length,
    },
    (xs, v) => {
      let n = 0;
      for (const x of xs) if (x === v) n++;
      return n;
    },
  ),
  row(
    "find(f)",
    "numbers",
    NEVER,
    (xs, f) => xs.find(f),
    {
      native: (xs, f) => xs.find(f),
      lodash: (xs, f) => _.find(xs, f),
      remeda: (xs, f) => R.find(xs, f),
      ...helpers((xs, f) => xs.values().find(f)),
    },
    (xs, f) => {
      for (const x of xs) if (f(x)) return x;
    },
  ),
  row(
    "findIndex(f)",
    "numbers",
    NEVER,
    (xs, f) => xs.findIndex(f) ?? -1,
    { native: (xs, f) => xs.findIndex(f), lodash: (xs, f) => _.findIndex(xs, f) },
    (xs, f) => {
      let at = 0;
      for (const x of xs) {
        if (f(x)) return at;
        at++;
      }
      return -1;
    },
  ),
  row(
    "findIndex(value)",
    "words",
    ["nowhere", "7", "8"],
    (xs, v) => xs.findIndex(v) ?? -1,
    { native: (xs, v) => xs.indexOf(v), lodash: (xs, v) => _.indexOf(xs, v) },
    (xs, v) => {
      let at = 0;
      for (const x of xs) {
        if (x === v) return at;
        at++;
      }
      return -1;
    },
  ),
  row(
    "include(value)",
    "numbers",
    [-1, 7, 9.5],
    (xs, v) => xs.include(v),
    { native: (xs, v) => xs.includes(v), lodash: (xs, v) => _.includes(xs, v) },
    (xs, v) => {
      for (const x of xs) if (x === v) return true;
      return false;
    },
  ),
  row(
    "first",
    "numbers",
    null,
    (xs) => xs.first(),
    { lodash: (xs) => _.head(xs), "es-toolkit": (xs) => toolkit.head(xs) },
    (xs) => {
      for (const x of xs) return x;
    },
  ),
  row(
    "all(f)",
    "numbers",
    ALWAYS,
    (xs, f) => xs.all(f),
    { native: (xs, f) => xs.every(f), lodash: (xs, f) => _.every(xs, f) },
    (xs, f) => {
      for (const x of xs) if (!f(x)) return false;
      return true;
    },
  ),
  row(
    "any(f)",
    "numbers",
    NEVER,
    (xs, f) => xs.any(f),
    { native: (xs, f) => xs.some(f), lodash: (xs, f) => _.some(xs, f) },
    (xs, f) => {
      for (const x of xs) if (f(x)) return true;
      return false;
    },
  ),
  row(
    "any(pattern)",
    "words",
    [/^x/, /^e/, /7$/],
    (xs, p) => xs.any(p),
    {
      native: (xs, p) => xs.some((x) => p.test(x)),
      lodash: (xs, p) => _.some(xs, (x) => p.test(x)),
    },
    (xs, p) => {
      for (const x of xs) if (p.test(x)) return true;
      return false;
    },
  ),
  row(
    "none(f)",
    "numbers",
    NEVER,
    (xs, f) => xs.none(f),
    { native: (xs, f) => !xs.some(f), lodash: (xs, f) => !_.some(xs, f) },
    (xs, f) => {
      for (const x of xs) if (f(x)) return false;
      return true;
    },
  ),
  row(
    "one(f)",
    "numbers",
    NEVER,
    (xs, f) => xs.one(f),
    {
      native: (xs, f) => xs.filter(f).length === 1,
      lodash: (xs, f) => _.filter(xs, f).length === 1,
    },
    (xs, f) => {
      let n = 0;
      for (const x of xs) if (f(x) && ++n > 1) break;
      return n === 1;
    },
  ),
];
