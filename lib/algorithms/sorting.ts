import { naturalOrder, type Order } from "../values/order.js";
import { make } from "./makers.js";

const numericOrder = (left: unknown, right: unknown): number =>
  (left as number) - (right as number) || 0;
const unitOrder = (left: unknown, right: unknown): number =>
  (left as string) < (right as string) ? -1 : left === right ? 0 : 1;

/** Keys of one plain kind need none of the general comparison's questions. */
function cheapestOrder(keys: readonly unknown[]): Order {
  if (keys.every((key) => typeof key === "number" && !Number.isNaN(key))) return numericOrder;
  if (keys.every((key) => typeof key === "string" && !/[\ud800-\udfff]/.test(key)))
    return unitOrder;
  return naturalOrder;
}

/** A stable sort of `elements` by `keys`, as a new List. */
export function sortedBy(
  elements: readonly unknown[],
  keys: readonly unknown[],
  order: Order = naturalOrder,
): unknown[] {
  // Positions are sorted, because JS's `sort` would move `undefined` last without asking.
  const positions = Array.from(keys, (_, position) => position);
  const inOrder = order === naturalOrder ? cheapestOrder(keys) : order;
  positions.sort((left, right) => inOrder(keys[left], keys[right]));
  const list = make.list(positions.length);
  for (let at = 0; at < positions.length; at++) list[at] = elements[positions[at]];
  return list;
}
