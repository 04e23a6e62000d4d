import * as toolkit from "es-toolkit";
import { Seq } from "immutable";
import { iterate } from "iterare";
import LazyJs from "lazy.js";
import _ from "lodash";
import {
  add,
  ALWAYS,
  CHAINS,
  FOLDS,
  HALF,
  helpers,
  MAPS,
  PATTERNS,
  row,
  TESTS,
  TWICE,
} from "./row.mjs";

const partner = _.memoize((size) => _.range(size));
const isThere = (x) => x != null;

export default [
  row(
    "lazy select, map, inject",
    "numbers",
    CHAINS,
    (xs, { test, f, fold }) => xs.lazy().select(test).map(f).inject(0, fold),
    {
      native: (xs, { test, f, fold }) => xs.filter(test).map(f).reduce(fold, 0),
      lodash: (xs, { test, f, fold }) => _(xs).filter(test).map(f).reduce(fold, 0),
      "lazy.js": (xs, { test, f, fold }) => LazyJs(xs).filter(test).map(f).reduce(fold, 0),
      iterare: (xs, { test, f, fold }) => iterate(xs).filter(test).map(f).reduce(fold, 0),
      Immutable: (xs, { test, f, fold }) => Seq.Indexed(xs).filter(test).map(f).reduce(fold, 0),
      ...helpers((xs, { test, f, fold }) => xs.values().filter(test).map(f).reduce(fold, 0)),
    },
    (xs, { test, f, fold }) => {
      let memo = 0;
      for (const x of xs) if (test(x)) memo = fold(memo, f(x));
      return memo;
    },
  ),
  row(
    "lazy select, map, first(n / 10)",
    "numbers",
    CHAINS,
    (xs, { test, f }, n) =>
      xs
        .lazy()
        .select(test)
        .map(f)
        .first(n / 10),
    {
      native: (xs, { test, f }, n) =>
        xs
          .filter(test)
          .slice(0, n / 10)
          .map(f),
      lodash: (xs, { test, f }, n) =>
        _(xs)
          .filter(test)
          .map(f)
          .take(n / 10)
          .value(),
      "lazy.js": (xs, { test, f }, n) =>
        LazyJs(xs)
          .filter(test)
          .map(f)
          .first(n / 10)
          .toArray(),
      ...helpers((xs, { test, f }, n) =>
        xs
          .values()
          .filter(test)
          .map(f)
          .take(n / 10)
          .toArray(),
      ),
    },
    (xs, { test, f }, n) => {
      const out = [];
      for (const x of xs) if (test(x) && out.push(f(x)) === n / 10) break;
      return out;
    },
  ),
  row(
    "for…of over a lazy select, map",
    "numbers",
    CHAINS,
    (xs, { test, f }) => {
      let total = 0;
      for (const x of xs.lazy().select(test).map(f)) total += x;
      return total;
    },
    {
      native(xs, { test, f }) {
        let total = 0;
        for (const x of xs.filter(test).map(f)) total += x;
        return total;
      },
      iterare(xs, { test, f }) {
        let total = 0;
        for (const x of iterate(xs).filter(test).map(f)) total += x;
        return total;
      },
      ...helpers((xs, { test, f }) => {
        let total = 0;
        for (const x of xs.values().filter(test).map(f)) total += x;
        return total;
      }),
    },
    (xs, { test, f }) => {
      let total = 0;
      for (const x of xs) if (test(x)) total += f(x);
      return total;
    },
  ),
  row(
    "lazy reject, force",
    "numbers",
    TESTS,
    (xs, f) => xs.lazy().reject(f).force(),
    {
      native: (xs, f) => xs.filter((x) => !f(x)),
      "lazy.js": (xs, f) => LazyJs(xs).reject(f).toArray(),
    },
    (xs, f) => {
      const out = [];
      for (const x of xs) if (!f(x)) out.push(x);
      return out;
    },
  ),
  row(
    "lazy flatMap, sum",
    "numbers",
    TWICE,
    (xs, f) => xs.lazy().flatMap(f).sum(),
    {
      lodash: (xs, f) => _.sum(_.flatMap(xs, f)),
      "lazy.js": (xs, f) => LazyJs(xs).map(f).flatten().sum(),
      ...helpers((xs, f) => xs.values().flatMap(f).reduce(add, 0)),
    },
    (xs, f) => {
      let total = 0;
      for (const x of xs) for (const y of f(x)) total += y;
      return total;
    },
  ),
  row(
    "lazy filterMap, sum",
    "numbers",
    HALF,
    (xs, f) => xs.lazy().filterMap(f).sum(),
    {
      native: (xs, f) => xs.map(f).filter(isThere).reduce(add, 0),
      "lazy.js": (xs, f) => LazyJs(xs).map(f).filter(isThere).sum(),
      iterare: (xs, f) => iterate(xs).map(f).filter(isThere).reduce(add, 0),
    },
    (xs, f) => {
      let total = 0;
      for (const x of xs) total += f(x) ?? 0;
      return total;
    },
  ),
  row(
    "lazy grep, count",
    "words",
    PATTERNS,
    (xs, p) => xs.lazy().grep(p).count(),
    {
      native: (xs, p) => xs.filter((x) => p.test(x)).length,
      "lazy.js": (xs, p) =>
        LazyJs(xs)
          .filter((x) => p.test(x))
          .size(),
    },
    (xs, p) => {
      let n = 0;
      for (const x of xs) if (p.test(x)) n++;
      return n;
    },
  ),
  row(
    "lazy grepV, count",
    "words",
    PATTERNS,
    (xs, p) => xs.lazy().grepV(p).count(),
    {
      native: (xs, p) => xs.filter((x) => !p.test(x)).length,
      "lazy.js": (xs, p) =>
        LazyJs(xs)
          .reject((x) => p.test(x))
          .size(),
    },
    (xs, p) => {
      let n = 0;
      for (const x of xs) if (!p.test(x)) n++;
      return n;
    },
  ),
  row(
    "lazy compact, eager, map",
    "gaps",
    MAPS,
    (xs, f) => xs.lazy().compact().eager().map(f),
    {
      native: (xs, f) => xs.filter(isThere).map(f),
      "lazy.js": (xs, f) => LazyJs(xs).compact().map(f).toArray(),
    },
    (xs, f) => {
      const out = [];
      for (const x of xs) if (x != null) out.push(f(x));
      return out;
    },
  ),
  row(
    "lazy uniq, force",
    "words",
    null,
    (xs) => xs.lazy().uniq().force(),
    { native: (xs) => [...new Set(xs)], "lazy.js": (xs) => LazyJs(xs).uniq().toArray() },
    (xs) => {
      const all = new Set();
      for (const x of xs) all.add(x);
      return [...all];
    },
  ),
  row(
    "lazy drop, take, inject",
    "numbers",
    FOLDS,
    (xs, f, n) =>
      xs
        .lazy()
        .drop(2)
        .take(n / 2)
        .inject(0, f),
    {
      native: (xs, f, n) => xs.slice(2, 2 + n / 2).reduce(f, 0),
      "lazy.js": (xs, f, n) =>
        LazyJs(xs)
          .rest(2)
          .first(n / 2)
          .reduce(f, 0),
      ...helpers((xs, f, n) =>
        xs
          .values()
          .drop(2)
          .take(n / 2)
          .reduce(f, 0),
      ),
    },
    (xs, f, n) => {
      let memo = 0,
        at = 0;
      for (const x of xs) {
        if (at++ >= 2) memo = f(memo, x);
        if (at === 2 + n / 2) break;
      }
      return memo;
    },
  ),
  row(
    "lazy takeWhile, sum",
    "numbers",
    ALWAYS,
    (xs, f) => xs.lazy().takeWhile(f).sum(),
    {
      lodash: (xs, f) => _.sum(_.takeWhile(xs, f)),
      "lazy.js": (xs, f) => LazyJs(xs).takeWhile(f).sum(),
    },
    (xs, f) => {
      let total = 0;
      for (const x of xs) {
        if (!f(x)) break;
        total += x;
      }
      return total;
    },
  ),
  row(
    "lazy dropWhile, sum",
    "numbers",
    [(n) => n < 9000, ...TESTS],
    (xs, f) => xs.lazy().dropWhile(f).sum(),
    {
      lodash: (xs, f) => _.sum(_.dropWhile(xs, f)),
      "lazy.js": (xs, f) => LazyJs(xs).dropWhile(f).sum(),
    },
    (xs, f) => {
      let total = 0,
        isDropping = true;
      for (const x of xs) {
        isDropping &&= f(x);
        if (!isDropping) total += x;
      }
      return total;
    },
  ),
  row(
    "lazy zip, sum(f)",
    "numbers",
    [(p) => p[0] - p[1], (p) => p[0], (p) => p[1]],
    (xs, f, n) => xs.lazy().zip(partner(n)).sum(f),
    {
      "es-toolkit": (xs, f, n) => toolkit.sumBy(toolkit.zip(xs, partner(n)), f),
      "lazy.js": (xs, f, n) => LazyJs(xs).zip(partner(n)).sum(f),
    },
    (xs, f, n) => {
      const ys = partner(n);
      let total = 0,
        at = 0;
      for (const x of xs) total += f([x, ys[at++]]);
      return total;
    },
  ),
  row(
    "lazy withIndex, sum(f)",
    "numbers",
    [(p) => p[0] - p[1], (p) => p[0], (p) => p[1]],
    (xs, f) => xs.lazy().withIndex().sum(f),
    {
      lodash: (xs, f) =>
        _.sumBy(
          xs.map((x, at) => [x, at]),
          f,
        ),
      "lazy.js": (xs, f) =>
        LazyJs(xs)
          .map((x, at) => [x, at])
          .sum(f),
    },
    (xs, f) => {
      let total = 0,
        at = 0;
      for (const x of xs) total += f([x, at++]);
      return total;
    },
  ),
];
