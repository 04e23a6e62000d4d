import * as toolkit from "es-toolkit";
import LazyJs from "lazy.js";
import _ from "lodash";
import * as R from "remeda";
import { Hash, HashSet, List, range, times } from "ruby-enumerable";
import { CENTS, FOLDS, MAPS, NEVER, rowOn, same, seen, TESTS, VISITS } from "./row.mjs";

const SIZE = [(xs) => xs.length, (xs) => xs.length];
const LISTS = [(xs) => List.from(xs), same];
const ROOT_LISTS = [
  (xs) => List.from(xs.slice(0, Math.sqrt(xs.length))),
  (xs) => xs.slice(0, Math.sqrt(xs.length)),
];
const pairsOf = (xs) => xs.map((x, at) => [`key ${at}`, x]);
const TABLES = [(xs) => new Hash(pairsOf(xs)), (xs) => Object.fromEntries(pairsOf(xs))];
const SETS = [(xs) => new HashSet(xs), (xs) => new Set(xs)];
const others = _.memoize((size) => _.range(0, size, 2));
const otherSet = _.memoize((size) => new Set(others(size)));

export default [
  rowOn(SIZE, "range, map(f)", "numbers", MAPS, (n, f) => range(0, n - 1).map(f), {
    lodash: (n, f) => _.range(n).map(f),
    "es-toolkit": (n, f) => toolkit.range(n).map(f),
  }),
  rowOn(SIZE, "range, inject(f)", "numbers", FOLDS, (n, f) => range(0, n - 1).inject(0, f), {
    lodash: (n, f) => _.range(n).reduce(f, 0),
    "lazy.js": (n, f) => LazyJs.range(n).reduce(f, 0),
  }),
  rowOn(SIZE, "range, step(2, f)", "numbers", VISITS, (n, f) => seen(range(0, n - 1).step(2, f)), {
    lodash: (n, f) => seen(_.range(0, n, 2).forEach(f)),
    "lazy.js": (n, f) => seen(LazyJs.range(0, n, 2).each(f)),
  }),
  rowOn(
    SIZE,
    "for…of over a range",
    "numbers",
    null,
    (n) => {
      let total = 0;
      for (const x of range(0, n - 1)) total ^= x;
      return total;
    },
    {
      lodash(n) {
        let total = 0;
        for (const x of _.range(n)) total ^= x;
        return total;
      },
    },
  ),
  rowOn(SIZE, "times(n, f)", "numbers", VISITS, (n, f) => seen(times(n, f)), {
    lodash: (n, f) => seen(_.times(n, f)),
    "lazy.js": (n, f) => seen(LazyJs.range(n).each(f)),
  }),
  rowOn(SIZE, "times(n).map(f)", "numbers", MAPS, (n, f) => times(n).map(f), {
    lodash: (n, f) => _.times(n, f),
    remeda: (n, f) => R.times(n, f),
  }),

  rowOn(
    [same, same],
    "Hash get and set",
    "words",
    null,
    (xs) => {
      const hash = new Hash();
      for (const x of xs) hash.set(x, (hash.get(x) ?? 0) + 1);
      return hash;
    },
    {
      native(xs) {
        const map = new Map();
        for (const x of xs) map.set(x, (map.get(x) ?? 0) + 1);
        return map;
      },
    },
  ),
  rowOn(
    [same, same],
    "Hash get and set, array keys",
    "orders",
    null,
    (xs) => {
      const hash = new Hash();
      for (const o of xs) {
        const key = [o.year, o.cents % 9];
        hash.set(key, (hash.get(key) ?? 0) + 1);
      }
      return hash;
    },
    {
      native(xs) {
        const map = new Map();
        for (const o of xs) {
          const key = `${o.year},${o.cents % 9}`;
          map.set(key, (map.get(key) ?? 0) + 1);
        }
        return map;
      },
    },
  ),
  rowOn(TABLES, "Hash transformValues(f)", "numbers", MAPS, (hash, f) => hash.transformValues(f), {
    lodash: (o, f) => _.mapValues(o, f),
    "es-toolkit": (o, f) => toolkit.mapValues(o, f),
  }),
  rowOn(TABLES, "Hash valueList", "numbers", null, (hash) => hash.valueList(), {
    native: (o) => Object.values(o),
    lodash: (o) => _.values(o),
  }),
  rowOn(
    TABLES,
    "Hash clone, deleteIf(f)",
    "numbers",
    TESTS,
    (hash, f) => hash.clone().deleteIf((pair) => f(pair[1])),
    { lodash: (o, f) => _.omitBy(o, f), "es-toolkit": (o, f) => toolkit.omitBy(o, f) },
  ),
  rowOn(
    SETS,
    "HashSet intersection",
    "numbers",
    null,
    (set, _, n) => set.intersection(otherSet(n)),
    {
      native: Set.prototype.intersection
        ? (set, _, n) => set.intersection(otherSet(n))
        : (set, _, n) => new Set([...set].filter((x) => otherSet(n).has(x))),
    },
  ),

  rowOn(
    [same, same],
    "List append",
    "numbers",
    null,
    (xs) => {
      const list = new List();
      for (const x of xs) list.append(x);
      return list;
    },
    {
      native(xs) {
        const out = [];
        for (const x of xs) out.push(x);
        return out;
      },
    },
  ),
  rowOn(LISTS, "List plus", "numbers", null, (list, _, n) => list.plus(others(n)), {
    native: (xs, _, n) => xs.concat(others(n)),
    lodash: (xs, __, n) => _.concat(xs, others(n)),
  }),
  rowOn(LISTS, "List rotate", "numbers", null, (list) => list.rotate(3), {
    native: (xs) => xs.slice(3).concat(xs.slice(0, 3)),
  }),
  rowOn(LISTS, "List valuesAt", "numbers", null, (list) => list.valuesAt(1, 5, -1), {
    lodash: (xs) => _.at(xs, 1, 5, xs.length - 1),
    "es-toolkit": (xs) => toolkit.at(xs, [1, 5, -1]),
  }),
  rowOn(LISTS, "List rindex(f)", "numbers", NEVER, (list, f) => list.rindex(f) ?? -1, {
    native: (xs, f) => xs.findLastIndex(f),
    lodash: (xs, f) => _.findLastIndex(xs, f),
  }),
  rowOn(LISTS, "List difference", "numbers", null, (list, _, n) => list.difference(others(n)), {
    lodash: (xs, __, n) => _.difference(xs, others(n)),
    "es-toolkit": (xs, _, n) => toolkit.difference(xs, others(n)),
  }),
  rowOn(LISTS, "List intersection", "numbers", null, (list, _, n) => list.intersection(others(n)), {
    lodash: (xs, __, n) => _.intersection(xs, others(n)),
    "es-toolkit": (xs, _, n) => toolkit.uniq(toolkit.intersection(xs, others(n))),
  }),
  rowOn(LISTS, "List union", "numbers", null, (list, _, n) => list.union(others(n)), {
    lodash: (xs, __, n) => _.union(xs, others(n)),
    "es-toolkit": (xs, _, n) => toolkit.union(xs, others(n)),
  }),
  rowOn(LISTS, "List clone, deleteIf(f)", "numbers", TESTS, (list, f) => list.clone().deleteIf(f), {
    "es-toolkit"(xs, f) {
      const copy = xs.slice();
      toolkit.remove(copy, f);
      return copy;
    },
    lodash: (xs, f) => _.reject(xs.slice(), f),
  }),
  rowOn(
    LISTS,
    "List clone, sortByInPlace(f)",
    "orders",
    CENTS,
    (list, f) => list.clone().sortByInPlace(f),
    {
      native: (xs, f) => xs.slice().sort((a, b) => f(a) - f(b)),
      lodash: (xs, f) => _.sortBy(xs, f),
    },
  ),
  rowOn(LISTS, "List shuffle", "numbers", null, (list) => list.shuffle().length, {
    lodash: (xs) => _.shuffle(xs).length,
    "es-toolkit": (xs) => toolkit.shuffle(xs).length,
  }),
  rowOn(LISTS, "List sample(n / 2)", "numbers", null, (list, _, n) => list.sample(n / 2).length, {
    lodash: (xs, __, n) => _.sampleSize(xs, n / 2).length,
    "es-toolkit": (xs, _, n) => toolkit.sampleSize(xs, n / 2).length,
  }),
  rowOn(
    ROOT_LISTS,
    "List of √n, combination(2).toA",
    "numbers",
    null,
    (list) => list.combination(2).toA(),
    {
      "es-toolkit": (xs) => toolkit.combinations(xs, 2),
      native: (xs) => xs.flatMap((x, at) => xs.slice(at + 1).map((y) => [x, y])),
    },
  ),
  rowOn(ROOT_LISTS, "List of √n, product", "numbers", null, (list) => list.product(list), {
    "es-toolkit": (xs) => toolkit.cartesianProduct(xs, xs),
    lodash: (xs) => _.flatMap(xs, (x) => xs.map((y) => [x, y])),
  }),
];
