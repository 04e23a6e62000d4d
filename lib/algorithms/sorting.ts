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

/** Packs each integer key with its position into one number, which a typed array sorts natively. */
function packedPositions(keys: readonly unknown[]): Float64Array | undefined {
  const scale = 2 ** Math.ceil(Math.log2(keys.length));
  const packed = new Float64Array(keys.length);
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at];
    if (!Number.isInteger(key) || Math.abs(key as number) * scale >= 2 ** 52) return undefined;
    packed[at] = (key as number) * scale + at;
  }
  packed.sort();
  for (let at = 0; at < keys.length; at++) packed[at] -= Math.floor(packed[at] / scale) * scale;
  return packed;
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
  const mayPack = order === naturalOrder && keys.length > 200 && typeof keys[0] === "number";
  const positions = (mayPack && packedPositions(keys)) || sortedPositions(keys, order);
  const length = Math.min(positions.length, count);
  const list = make.list(length);
  for (let at = 0; at < length; at++) list[at] = elements[positions[at]];
  return list;
}
