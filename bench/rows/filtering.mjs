import * as toolkit from "es-toolkit";
import LazyJs from "lazy.js";
import _ from "lodash";
import * as R from "remeda";
import { ALWAYS, CHAINS, CITIES, FOLDS, HALF, MAPS, PATTERNS, row, TESTS, TWICE } from "./row.mjs";

export default [
  row(
    "map(f)",
    "numbers",
    MAPS,
    (xs, f) => xs.map(f),
    {
      native: (xs, f) => xs.map(f),
      lodash: (xs, f) => _.map(xs, f),
      remeda: (xs, f) => R.map(xs, f),
    },
    (xs, f) => {
      const out = [];
      for (const x of xs) out.push(f(x));
      return out;
    },
  ),
  row(
    "map().withIndex(f)",
    "numbers",
    FOLDS,
    (xs, f) => xs.map().withIndex(f),
    {
      native: (xs, f) => xs.map(f),
      lodash: (xs, f) => _.map(xs, f),
      remeda: (xs, f) => R.map(xs, f),
    },
    (xs, f) => {
      const out = [];
      for (const x of xs) out.push(f(x, out.length));
      return out;
    },
  ),
  row(
    "flatMap(f)",
    "numbers",
    TWICE,
    (xs, f) => xs.flatMap(f),
    {
      native: (xs, f) => xs.flatMap(f),
      lodash: (xs, f) => _.flatMap(xs, f),
      "es-toolkit": (xs, f) => toolkit.flatMap(xs, f),
    },
    (xs, f) => {
      const out = [];
      for (const x of xs) for (const y of f(x)) out.push(y);
      return out;
    },
  ),
  row(
    "select(f)",
    "numbers",
    TESTS,
    (xs, f) => xs.select(f),
    {
      native: (xs, f) => xs.filter(f),
      lodash: (xs, f) => _.filter(xs, f),
      remeda: (xs, f) => R.filter(xs, f),
    },
    (xs, f) => {
      const out = [];
      for (const x of xs) if (f(x)) out.push(x);
      return out;
    },
  ),
  row(
    "select(f), then the List's map",
    "numbers",
    CHAINS,
    (xs, { test, f }) => xs.select(test).map(f),
    {
      native: (xs, { test, f }) => xs.filter(test).map(f),
      lodash: (xs, { test, f }) => _.map(_.filter(xs, test), f),
      remeda: (xs, { test, f }) => R.map(R.filter(xs, test), f),
    },
    (xs, { test, f }) => {
      const out = [];
      for (const x of xs) if (test(x)) out.push(f(x));
      return out;
    },
  ),
  row(
    "reject(f)",
    "numbers",
    TESTS,
    (xs, f) => xs.reject(f),
    { native: (xs, f) => xs.filter((x) => !f(x)), lodash: (xs, f) => _.reject(xs, f) },
    (xs, f) => {
      const out = [];
      for (const x of xs) if (!f(x)) out.push(x);
      return out;
    },
  ),
  row(
    "filterMap(f)",
    "numbers",
    HALF,
    (xs, f) => xs.filterMap(f),
    {
      native: (xs, f) => xs.map(f).filter((x) => x !== undefined),
      "lazy.js": (xs, f) =>
        LazyJs(xs)
          .map(f)
          .filter((x) => x !== undefined)
          .toArray(),
    },
    (xs, f) => {
      const out = [];
      for (const x of xs) {
        const y = f(x);
        if (y !== undefined) out.push(y);
      }
      return out;
    },
  ),
  row(
    "grep(pattern)",
    "words",
    PATTERNS,
    (xs, p) => xs.grep(p),
    {
      native: (xs, p) => xs.filter((x) => p.test(x)),
      lodash: (xs, p) => _.filter(xs, (x) => p.test(x)),
    },
    (xs, p) => {
      const out = [];
      for (const x of xs) if (p.test(x)) out.push(x);
      return out;
    },
  ),
  row(
    "grepV(pattern)",
    "words",
    PATTERNS,
    (xs, p) => xs.grepV(p),
    {
      native: (xs, p) => xs.filter((x) => !p.test(x)),
      lodash: (xs, p) => _.reject(xs, (x) => p.test(x)),
    },
    (xs, p) => {
      const out = [];
      for (const x of xs) if (!p.test(x)) out.push(x);
      return out;
    },
  ),
  row(
    "compact",
    "gaps",
    null,
    (xs) => xs.compact(),
    {
      native: (xs) => xs.filter((x) => x != null),
      lodash: (xs) => _.compact(xs),
      "es-toolkit": (xs) => toolkit.compact(xs),
    },
    (xs) => {
      const out = [];
      for (const x of xs) if (x != null) out.push(x);
      return out;
    },
  ),
  row(
    "uniq",
    "words",
    null,
    (xs) => xs.uniq(),
    {
      native: (xs) => [...new Set(xs)],
      lodash: (xs) => _.uniq(xs),
      "lazy.js": (xs) => LazyJs(xs).uniq().toArray(),
    },
    (xs) => {
      const all = new Set();
      for (const x of xs) all.add(x);
      return [...all];
    },
  ),
  row(
    "uniq(f)",
    "orders",
    CITIES,
    (xs, f) => xs.uniq(f),
    { lodash: (xs, f) => _.uniqBy(xs, f), "es-toolkit": (xs, f) => toolkit.uniqBy(xs, f) },
    (xs, f) => {
      const [keys, out] = [new Set(), []];
      for (const x of xs) {
        const key = f(x);
        if (!keys.has(key)) {
          keys.add(key);
          out.push(x);
        }
      }
      return out;
    },
  ),
  ...["first", "take"].map((name) =>
    row(
      `${name}(n / 2)`,
      "numbers",
      null,
      name === "take" ? (xs, _, n) => xs.take(n / 2) : (xs, _, n) => xs.first(n / 2),
      { native: (xs, _, n) => xs.slice(0, n / 2), lodash: (xs, __, n) => _.take(xs, n / 2) },
      (xs, _, n) => {
        const out = [];
        for (const x of xs) if (out.push(x) === n / 2) break;
        return out;
      },
    ),
  ),
  row(
    "drop(n / 2)",
    "numbers",
    null,
    (xs, _, n) => xs.drop(n / 2),
    { native: (xs, _, n) => xs.slice(n / 2), lodash: (xs, __, n) => _.drop(xs, n / 2) },
    (xs, _, n) => {
      const out = [];
      let at = 0;
      for (const x of xs) if (at++ >= n / 2) out.push(x);
      return out;
    },
  ),
  row(
    "takeWhile(f)",
    "numbers",
    ALWAYS,
    (xs, f) => xs.takeWhile(f),
    { lodash: (xs, f) => _.takeWhile(xs, f), "es-toolkit": (xs, f) => toolkit.takeWhile(xs, f) },
    (xs, f) => {
      const out = [];
      for (const x of xs) {
        if (!f(x)) break;
        out.push(x);
      }
      return out;
    },
  ),
  row(
    "dropWhile(f)",
    "numbers",
    [(n) => n < 9000, ...TESTS],
    (xs, f) => xs.dropWhile(f),
    { lodash: (xs, f) => _.dropWhile(xs, f), "es-toolkit": (xs, f) => toolkit.dropWhile(xs, f) },
    (xs, f) => {
      const out = [];
      for (const x of xs) if (out.length > 0 || !f(x)) out.push(x);
      return out;
    },
  ),
];
