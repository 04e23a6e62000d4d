import { isPlainArray } from "../values/guards.js";
import { naturalOrder, type Order, reverseOrder } from "../values/order.js";
import { arrayOf, listOf, make } from "./results.js";

type Plain = number | string;
type Positions = number[] | Uint32Array;

/** Whether JS's own `<=` gives these keys the order that `compare` would. */
function arePlain(keys: readonly unknown[]): keys is readonly Plain[] {
  // NaN has no order, and JS puts surrogates in the wrong one.
  return typeof keys[0] === "number"
    ? keys.every((key) => typeof key === "number" && key === key)
    : keys.every((key) => typeof key === "string" && !/[\ud800-\udfff]/.test(key));
}

/** Keys such as `[city, year]`, taken apart, if each part is plain. */
function columnsOf(keys: readonly unknown[]): Plain[][] | undefined {
  const width = isPlainArray(keys[0]) ? keys[0].length : 0;
  const areRows =
    width > 0 && width <= 4 && keys.every((key) => isPlainArray(key) && key.length === width);
  if (!areRows) return undefined;
  const columns = (keys[0] as unknown[]).map((_, at) => keys.map((key) => (key as Plain[])[at]));
  return columns.every(arePlain) ? columns : undefined;
}

const RADIX = 2048;

/** A stable radix sort into rising order. Gives `undefined` unless the keys are many, and all integers. */
function radixSort(keys: readonly Plain[], given: Positions): Positions | undefined {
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
  let positions = given instanceof Uint32Array ? given : new Uint32Array(given);
  let spare: Uint32Array = new Uint32Array(length);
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

/** The order of strings without surrogates, for which JS's own is right. */
const textOrder: Order = (left, right) => ((left as string) > (right as string) ? 1 : -1);
const reverseTextOrder: Order = (left, right) => textOrder(right, left);

/** Asks an order. The natural one is named, so that engines build it in. */
export function applyOrder(order: Order, left: unknown, right: unknown): number {
  return order === naturalOrder ? naturalOrder(left, right) : order(left, right);
}

/** Up to this length, inserting one by one beats everything else. */
const SHORT = 12;

/** A stable insertion sort, which searches by halves. */
function insertionSort(
  elements: readonly unknown[],
  keys: readonly unknown[],
  order: Order,
): unknown[] {
  const list = make.list(keys.length);
  const held = keys === elements ? list : make.list(keys.length);
  for (let at = 0; at < list.length; at++) {
    const key = keys[at];
    let place = 0;
    for (let end = at; place < end;) {
      const middle = (place + end) >> 1;
      if (applyOrder(order, held[middle], key) > 0) end = middle;
      else place = middle + 1;
    }
    for (let to = at; to > place; to--) {
      list[to] = list[to - 1];
      held[to] = held[to - 1];
    }
    held[place] = key;
    list[place] = elements[at];
  }
  return list;
}

/**
 * A stable merge sort. JS's `sort` would move `undefined` last without asking, and pays for a call
 * on every comparison.
 */
function mergeSort(keys: readonly unknown[], given: Positions, order: Order): Positions {
  const { length } = keys;
  let runs = given;
  let spare: Positions = given.slice();
  for (let width = 1; width < length; width *= 2) {
    for (let at = 0; at < length;) {
      const middle = Math.min(at + width, length);
      const end = Math.min(middle + width, length);
      let left = at;
      let right = middle;
      while (left < middle && right < end) {
        spare[at++] =
          applyOrder(order, keys[runs[left]], keys[runs[right]]) <= 0
            ? runs[left++]
            : runs[right++];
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
export function sortedPositions(keys: readonly unknown[], order: Order): Positions {
  const { length } = keys;
  let positions: Positions = length < 200 ? new Array<number>(length) : new Uint32Array(length);
  for (let at = 0; at < length; at++) positions[at] = at;
  const isRising = order === naturalOrder;
  const columns =
    (isRising || order === reverseOrder) && (arePlain(keys) ? [keys] : columnsOf(keys));
  if (!columns) return mergeSort(keys, positions, order);
  // Stable sorts from the last part to the first leave the keys in order as wholes.
  for (const column of columns.reverse()) {
    const ofTexts = isRising ? textOrder : reverseTextOrder;
    positions =
      (isRising && radixSort(column, positions)) ||
      mergeSort(column, positions, typeof column[0] === "string" ? ofTexts : order);
  }
  return positions;
}

/** The first `count` of `elements` when sorted by `keys`, as a new List. */
export function sortedBy(
  elements: readonly unknown[],
  keys: readonly unknown[],
  order: Order,
  count: number,
): unknown[] {
  if (keys.length <= SHORT) {
    const list = insertionSort(elements, keys, order);
    return count < list.length ? listOf(list, 0, count) : list;
  }
  // With a comparator to call anyway, the engine's sort needs fewer calls and no positions.
  if (
    count === Infinity &&
    order !== naturalOrder &&
    keys === elements &&
    !keys.includes(undefined)
  ) {
    return make.listFromFresh(
      arrayOf(elements).sort((later, earlier) => 0 - order(earlier, later)),
    );
  }
  const positions = sortedPositions(keys, order);
  const length = Math.min(positions.length, count);
  const list = make.list(length);
  for (let at = 0; at < length; at++) list[at] = elements[positions[at]];
  return list;
}
