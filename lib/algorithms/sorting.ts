import type { List } from "../collections/list/list.js";
import { isPlainArray } from "../values/guards.js";
import { applyOrder, naturalOrder, type Order, reverseOrder } from "../values/order.js";
import { radixSort } from "./radix-sort.js";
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

/** From this length on, positions are kept in a typed array, and integers get a radix sort. */
const MANY = 200;

/** The order of strings without surrogates, for which JS's own is right. */
const textOrder: Order = (left, right) => ((left as string) > (right as string) ? 1 : -1);
const reverseTextOrder: Order = (left, right) => textOrder(right, left);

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
  let positions: Positions = length < MANY ? new Array<number>(length) : new Uint32Array(length);
  for (let at = 0; at < length; at++) positions[at] = at;
  const isRising = order === naturalOrder;
  const columns =
    (isRising || order === reverseOrder) && (arePlain(keys) ? [keys] : columnsOf(keys));
  if (!columns) return mergeSort(keys, positions, order);
  // Stable sorts from the last part to the first leave the keys in order as wholes.
  for (const column of columns.reverse()) {
    const ofTexts = isRising ? textOrder : reverseTextOrder;
    positions =
      (isRising && positions instanceof Uint32Array && radixSort(column, positions)) ||
      mergeSort(column, positions, typeof column[0] === "string" ? ofTexts : order);
  }
  return positions;
}

/** The first `count` of `elements` when sorted by `keys`, as a new List. */
export function sortedBy<T>(
  elements: readonly T[],
  keys: readonly unknown[],
  order: Order,
  count: number,
): List<T> {
  if (keys.length <= SHORT) {
    const list = insertionSort(elements, keys, order) as List<T>;
    return count < list.length ? listOf(list, 0, count) : list;
  }
  // With a comparator to call anyway, the engine's sort needs fewer calls and no positions.
  if (
    count === Infinity &&
    order !== naturalOrder &&
    keys === elements &&
    !keys.includes(undefined)
  ) {
    const copy = arrayOf(elements).sort((later, earlier) => 0 - order(earlier, later));
    return make.listFromFresh(copy) as List<T>;
  }
  const positions = sortedPositions(keys, order);
  const length = Math.min(positions.length, count);
  const list = make.list(length) as List<T>;
  for (let at = 0; at < length; at++) list[at] = elements[positions[at]];
  return list;
}
