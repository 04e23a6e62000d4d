import { listOf } from "../makers.js";

/** The `count` least numbers, or with a direction of -1 the greatest. `undefined` unless all are numbers. */
export function extremesLoop(
  items: unknown[],
  count: number,
  direction: number,
): unknown[] | undefined {
  const best = new Array<number>(Math.min(count, items.length));
  let filled = 0;
  let bar = NaN;
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    if (typeof item !== "number" || item !== item) return undefined;
    if (item * direction >= bar) continue;
    let place = filled < count ? filled++ : count - 1;
    for (; place > 0 && best[place - 1] * direction > item * direction; place--) {
      best[place] = best[place - 1];
    }
    best[place] = item;
    if (filled === count) bar = best[count - 1] * direction;
  }
  return listOf(best);
}
