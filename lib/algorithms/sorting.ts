import { naturalOrder, type Order, reverseOrder } from "../values/order.js";
import { make } from "./makers.js";

type Plain = number | string;

/** Whether JS's own `<=` gives these keys the order that `compare` would. */
function arePlain(keys: readonly unknown[]): keys is readonly Plain[] {
  // NaN has no order, and JS puts surrogates in the wrong one.
  return typeof keys[0] === "number"
    ? keys.every((key) => typeof key === "number" && key === key)
    : keys.every((key) => typeof key === "string" && !/[\ud800-\udfff]/.test(key));
}

const RADIX = 2048;

/** The positions of `keys` in rising order, by a stable radix sort. `undefined` unless all are integers. */
function integerPositions(keys: readonly unknown[]): Uint32Array | undefined {
  const { length } = keys;
  const integers = new Float64Array(length);
  let positions = new Uint32Array(length);
  let dealt = new Uint32Array(length);
  let least = Infinity;
  let greatest = -Infinity;
  for (let at = 0; at < length; at++) {
    if (!Number.isInteger(keys[at])) return undefined;
    integers[at] = keys[at] as number;
    least = Math.min(least, integers[at]);
    greatest = Math.max(greatest, integers[at]);
    positions[at] = at;
  }
  if (!Number.isSafeInteger(greatest - least)) return undefined;
  for (let unit = 1; unit <= greatest - least; unit *= RADIX) {
    const digitAt = (position: number): number =>
      ((integers[position] - least) / unit) & (RADIX - 1);
    const starts = new Uint32Array(RADIX + 1);
    for (let at = 0; at < length; at++) starts[digitAt(at) + 1]++;
    for (let digit = 1; digit < RADIX; digit++) starts[digit] += starts[digit - 1];
    for (let at = 0; at < length; at++) dealt[starts[digitAt(positions[at])]++] = positions[at];
    [positions, dealt] = [dealt, positions];
  }
  return positions;
}

/**
 * The positions of `keys` in sorted order, by a stable merge sort. JS's `sort` would move
 * `undefined` last without asking, and pays for a call on every comparison.
 */
export function sortedPositions(keys: readonly unknown[], order: Order): number[] {
  const { length } = keys;
  const isRising = order === naturalOrder;
  const plain = (isRising || order === reverseOrder) && arePlain(keys) ? keys : undefined;
  let runs = new Array<number>(length);
  let merged = new Array<number>(length);
  for (let at = 0; at < length; at++) runs[at] = at;
  for (let width = 1; width < length; width *= 2) {
    for (let at = 0; at < length;) {
      const middle = Math.min(at + width, length);
      const end = Math.min(middle + width, length);
      let left = at;
      let right = middle;
      while (left < middle && right < end) {
        const earlier = runs[left];
        const later = runs[right];
        const areInOrder = plain
          ? isRising
            ? plain[earlier] <= plain[later]
            : plain[earlier] >= plain[later]
          : order(keys[earlier], keys[later]) <= 0;
        merged[at++] = areInOrder ? runs[left++] : runs[right++];
      }
      while (left < middle) merged[at++] = runs[left++];
      while (right < end) merged[at++] = runs[right++];
    }
    const spent = runs;
    runs = merged;
    merged = spent;
  }
  return runs;
}

/** The first `count` of `elements` when sorted by `keys`, as a new List. */
export function sortedBy(
  elements: readonly unknown[],
  keys: readonly unknown[],
  order: Order,
  count = Infinity,
): unknown[] {
  const mayDeal = order === naturalOrder && keys.length > 200 && Number.isInteger(keys[0]);
  const positions = (mayDeal && integerPositions(keys)) || sortedPositions(keys, order);
  const length = Math.min(positions.length, count);
  const list = make.list(length);
  for (let at = 0; at < length; at++) list[at] = elements[positions[at]];
  return list;
}
