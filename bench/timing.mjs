import { do_not_optimize as keep, measure } from "mitata";

const ROUNDS = 3;

// Mutable, so that the engine cannot build one contender's callbacks into the timing loop.
let current;
const call = () => keep(current());
const callAsync = async () => keep(await current());

/** Nanoseconds for each contender. They take turns, and each keeps its best median. */
export async function race(contenders, { isAsync = false } = {}) {
  const times = new Map();
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, run] of contenders) {
      // One that is hopelessly behind needs no second try.
      if (times.get(name) > 2 * Math.max(Math.min(...times.values()), times.get("ours"))) continue;
      current = run;
      const { p50 } = await measure(isAsync ? callAsync : call, { min_cpu_time: 20e6, min_samples: 5, gc: false });
      times.set(name, Math.min(p50, times.get(name) ?? Infinity));
    }
  }
  return times;
}

export function duration(nanoseconds) {
  const [scale, unit] = nanoseconds < 1e3 ? [1, "ns"] : nanoseconds < 1e6 ? [1e3, "µs"] : [1e6, "ms"];
  return `${(nanoseconds / scale).toPrecision(3)} ${unit}`;
}

export function printTable(header, rows) {
  for (const cells of [header, header.map(() => "---"), ...rows]) console.log(`| ${cells.join(" | ")} |`);
  console.log();
}
