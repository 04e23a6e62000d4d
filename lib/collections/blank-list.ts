import { List } from "./list.js";

// V8 inlines the constructor of an Array subclass only where the length is a constant, and only at
// a call that its function makes often. So each short length has a function of its own.
// prettier-ignore
const SHORT: (() => unknown[])[] = [
  () => new List(0), () => new List(1), () => new List(2), () => new List(3), () => new List(4),
  () => new List(5), () => new List(6), () => new List(7), () => new List(8), () => new List(9),
  () => new List(10), () => new List(11), () => new List(12),
];

/** A List of this length, to be filled by index. */
export function blankList(length: number): unknown[] {
  const list = length < SHORT.length ? SHORT[length]() : new List(length);
  // Makes room for any value at once. Otherwise V8 converts each List as it meets new kinds.
  if (length > 0) list[0] = undefined;
  return list;
}
