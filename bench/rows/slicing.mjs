import * as toolkit from "es-toolkit";
import _ from "lodash";
import * as R from "remeda";
import { PART_VISITS, RISING, row, seen, TESTS } from "./row.mjs";

/** No peer cuts by content, so these stand against Array's `reduce`. */
function cutting(name, blocks, ours, isCut) {
  return row(
    name,
    "numbers",
    blocks,
    ours,
    {
      native: (xs, f) =>
        xs.reduce((runs, x, at) => {
          if (at === 0 || isCut(f, xs[at - 1], x)) runs.push([x]);
          else runs[runs.length - 1].push(x);
          return runs;
        }, []),
    },
    (xs, f) => {
      const runs = [];
      let run, before;
      for (const x of xs) {
        if (!run || isCut(f, before, x)) runs.push((run = [x]));
        else run.push(x);
        before = x;
      }
      return runs;
    },
  );
}

export default [
  row(
    "eachSlice(4).toA",
    "numbers",
    null,
    (xs) => xs.eachSlice(4).toA(),
    {
      lodash: (xs) => _.chunk(xs, 4),
      "es-toolkit": (xs) => toolkit.chunk(xs, 4),
      remeda: (xs) => R.chunk(xs, 4),
    },
    (xs) => {
      const out = [];
      let slice;
      for (const x of xs) {
        if (!slice || slice.length === 4) out.push((slice = []));
        slice.push(x);
      }
      return out;
    },
  ),
  row(
    "eachSlice(100, f)",
    "numbers",
    PART_VISITS,
    (xs, f) => seen(xs.eachSlice(100, f)),
    {
      lodash: (xs, f) => seen(_.chunk(xs, 100).forEach(f)),
      "es-toolkit": (xs, f) => seen(toolkit.chunk(xs, 100).forEach(f)),
    },
    (xs, f) => {
      let slice = [];
      for (const x of xs) {
        if (slice.push(x) === 100) {
          f(slice);
          slice = [];
        }
      }
      if (slice.length > 0) f(slice);
      return seen();
    },
  ),
  row(
    "eachCons(3).toA",
    "numbers",
    null,
    (xs) => xs.eachCons(3).toA(),
    {
      native: (xs) => xs.slice(2).map((_, at) => xs.slice(at, at + 3)),
      "es-toolkit": (xs) => toolkit.windowed(xs, 3),
    },
    (xs) => {
      const out = [];
      let a,
        b,
        count = 0;
      for (const x of xs) {
        if (++count >= 3) out.push([a, b, x]);
        a = b;
        b = x;
      }
      return out;
    },
  ),
  row(
    "chunk(f).toA",
    "numbers",
    TESTS,
    (xs, f) => xs.chunk(f).toA(),
    {
      native: (xs, f) =>
        xs.reduce((runs, x) => {
          const [key, last] = [f(x), runs[runs.length - 1]];
          if (last?.[0] === key) last[1].push(x);
          else runs.push([key, [x]]);
          return runs;
        }, []),
    },
    (xs, f) => {
      const runs = [];
      let last;
      for (const x of xs) {
        const key = f(x);
        if (last?.[0] === key) last[1].push(x);
        else runs.push((last = [key, [x]]));
      }
      return runs;
    },
  ),
  cutting(
    "chunkWhile(f).toA",
    RISING,
    (xs, f) => xs.chunkWhile(f).toA(),
    (f, a, b) => !f(a, b),
  ),
  cutting(
    "sliceWhen(f).toA",
    RISING,
    (xs, f) => xs.sliceWhen(f).toA(),
    (f, a, b) => f(a, b),
  ),
  cutting(
    "sliceBefore(f).toA",
    TESTS,
    (xs, f) => xs.sliceBefore(f).toA(),
    (f, _, b) => f(b),
  ),
  cutting(
    "sliceAfter(f).toA",
    TESTS,
    (xs, f) => xs.sliceAfter(f).toA(),
    (f, a) => f(a),
  ),
];
