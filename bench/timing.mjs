import { do_not_optimize as keep, measure } from "mitata";

const ROUNDS = 9;
const YARDSTICKS = new Set(["ours", "hand"]);

// Mutable, so that the engine cannot build one contender's callbacks into the timing loop.
let current;
const call = () => keep(current());
const callAsync = async () => keep(await current());

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Nanoseconds for each contender. They take turns, so that a slow moment of the machine hits all.
 * A round gives a mean, which counts garbage collection in; the result is the median of the rounds.
 */
export async function race(contenders, { isAsync = false } = {}) {
  const rounds = new Map(contenders.map(([name]) => [name, []]));
  const medians = () => new Map([...rounds].map(([name, times]) => [name, median(times)]));
  for (let round = 0; round < ROUNDS; round++) {
    const sofar = medians();
    const bestPeer = Math.min(
      ...[...sofar].filter(([name]) => !YARDSTICKS.has(name)).map(([, time]) => time),
    );
    for (const [name, run] of contenders) {
      // A peer that is far behind another needs no more rounds.
      if (round >= 2 && !YARDSTICKS.has(name) && sofar.get(name) > 2.5 * bestPeer) continue;
      current = run;
      const options = { min_cpu_time: 8e6, min_samples: 3, warmup_samples: 0, gc: false };
      rounds.get(name).push((await measure(isAsync ? callAsync : call, options)).avg);
    }
  }
  return medians();
}

export function duration(nanoseconds) {
  const [scale, unit] =
    nanoseconds < 1e3 ? [1, "ns"] : nanoseconds < 1e6 ? [1e3, "µs"] : [1e6, "ms"];
  return `${(nanoseconds / scale).toPrecision(3)} ${unit}`;
}

export function printTable(header, rows) {
  for (const cells of [header, header.map(() => "---"), ...rows]) {
    console.log(`| ${cells.join(" | ")} |`);
  }
  console.log();
}
