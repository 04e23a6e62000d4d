import { do_not_optimize as keep } from "mitata";

const TURN_MS = 4;

// Mutable, so that the engine cannot build one contender's callbacks into the timing loop.
let current;

function repeat(calls) {
  for (let call = 0; call < calls; call++) keep(current());
}

async function repeatAsync(calls) {
  for (let call = 0; call < calls; call++) keep(await current());
}

/**
 * Nanoseconds a call, over one turn. mitata's `measure` allocates 8 MB each time, which for turns this
 * short takes most of the run, and leaves its garbage to the contenders.
 */
async function turn(run, isAsync) {
  current = run;
  const start = performance.now();
  for (let calls = 0, batch = 1; ; batch = Math.ceil(calls / 2)) {
    if (isAsync) await repeatAsync(batch);
    else repeat(batch);
    calls += batch;
    const elapsed = performance.now() - start;
    if (elapsed >= TURN_MS && calls >= 2) return (elapsed * 1e6) / calls;
  }
}

/** The mean without the fastest and the slowest fifth. Of three turns, that is the middle one. */
function typical(times) {
  const cut = Math.round(times.length / 5);
  const kept = times.toSorted((a, b) => a - b).slice(cut, times.length - cut);
  return kept.reduce((sum, time) => sum + time, 0) / kept.length;
}

/**
 * Nanoseconds for each contender. They take many short turns, so that a slow moment of the machine
 * hits all. A turn gives a mean, which counts garbage collection in.
 */
export async function race(contenders, { isAsync = false, rounds = 15 } = {}) {
  const turns = new Map(contenders.map(([name]) => [name, []]));
  const results = new Map();
  let running = contenders;
  // A turn that does not count, for the engine to settle on this size.
  for (const [, run] of running) await turn(run, isAsync);
  for (let round = 1; round <= rounds; round++) {
    for (const [name, run] of running) turns.get(name).push(await turn(run, isAsync));
    // A peer that is far behind another needs no more rounds. It keeps its ratio to ours.
    for (const [name] of running) {
      results.set(name, typical(turns.get(name)) / typical(turns.get("ours")));
    }
    const best = Math.min(
      ...[...results].flatMap(([name, ratio]) => (name === "ours" ? [] : ratio)),
    );
    if (round >= 3) {
      running = running.filter(([name]) => name === "ours" || results.get(name) < 1.7 * best);
    }
  }
  const ours = typical(turns.get("ours"));
  return new Map([...results].map(([name, ratio]) => [name, ratio * ours]));
}

export function geometricMean(ratios) {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}

export function duration(nanoseconds) {
  const [unit, scale] = Object.entries({ ns: 1, µs: 1e3, ms: 1e6 }).find(
    ([, scale]) => nanoseconds < 999.5 * scale,
  ) ?? ["s", 1e9];
  return `${(nanoseconds / scale).toPrecision(3)} ${unit}`;
}

export function printTable(header, rows) {
  for (const cells of [header, header.map(() => "---"), ...rows]) {
    console.log(`| ${cells.join(" | ")} |`);
  }
  console.log();
}
