import { make } from "../pass/makers.js";
import { naturalOrder, type Order, reverseOrder } from "../values/order.js";

type Plain = number | string;

/** Whether JS's own `<=` gives these keys the order that `compare` would. */
function arePlain(keys: readonly unknown[]): keys is readonly Plain[] {
  // NaN has no order, and JS puts surrogates in the wrong one.
  return typeof keys[0] === "number"
    ? keys.every((key) => typeof key === "number" && key === key)
    : keys.every((key) => typeof key === "string" && !/[\ud800-\udfff]/.test(key));
}

const RADIX = 2048;

/** A stable radix sort into rising order. Gives `undefined` unless the keys are many, and all integers. */
function dealt(keys: readonly Plain[]): Uint32Array | undefined {
  const { length } = keys;
  if (length < 200) return undefined;
  let least = Infinity;
  let greatest = -Infinity;
  for (let at = 0; at < length; at++) {
    if (!Number.isInteger(keys[at])) return undefined;
    least = Math.min(least, keys[at] as number);
    greatest = Math.max(greatest, keys[at] as number);
  }
  if (!Number.isSafeInteger(greatest - least)) return undefined;
  let positions = new Uint32Array(length).map((_, at) => at);
  let spare = new Uint32Array(length);
  const digits = new Uint16Array(length);
  for (let unit = 1; unit <= greatest - least; unit *= RADIX) {
    const starts = new Uint32Array(RADIX + 1);
    for (let at = 0; at < length; at++) {
      starts[(digits[at] = (((keys[at] as number) - least) / unit) & (RADIX - 1)) + 1]++;
    }
    for (let digit = 1; digit < RADIX; digit++) starts[digit] += starts[digit - 1];
    for (let at = 0; at < length; at++) spare[starts[digits[positions[at]]]++] = positions[at];
    [positions, spare] = [spare, positions];
  }
  return positions;
}

/**
 * A stable merge sort. JS's `sort` would move `undefined` last without asking, and pays for a call
 * on every comparison.
 */
function merged(keys: readonly unknown[], order: Order, isPlain: boolean): number[] {
  const { length } = keys;
  const plain = keys as readonly Plain[];
  const isRising = order === naturalOrder;
  let runs = new Array<number>(length);
  let spare = new Array<number>(length);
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
        const areInOrder = isPlain
          ? isRising
            ? plain[earlier] <= plain[later]
            : plain[earlier] >= plain[later]
          : order(keys[earlier], keys[later]) <= 0;
        spare[at++] = areInOrder ? runs[left++] : runs[right++];
      }
      while (left < middle) spare[at++] = runs[left++];
      while (right < end) spare[at++] = runs[right++];
    }
    const spent = runs;
    runs = spare;
    spare = spent;
  }
  return runs;
}

/** The positions of `keys` in sorted order. */
export function sortedPositions(keys: readonly unknown[], order: Order): number[] | Uint32Array {
  const isPlain = (order === naturalOrder || order === reverseOrder) && arePlain(keys);
  return (isPlain && order === naturalOrder && dealt(keys)) || merged(keys, order, isPlain);
}

/** The first `count` of `elements` when sorted by `keys`, as a new List. */
export function sortedBy(
  elements: readonly unknown[],
  keys: readonly unknown[],
  order: Order,
  count: number,
): unknown[] {
  const positions = sortedPositions(keys, order);
  const length = Math.min(positions.length, count);
  const list = make.list(length);
  for (let at = 0; at < length; at++) list[at] = elements[positions[at]];
  return list;
}
