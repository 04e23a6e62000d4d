import { List } from "./list.js";

// V8 inlines the constructor of an Array subclass only where the length is a constant.
// prettier-ignore
function allocate(length: number): unknown[] {
  switch (length) {
    case 1: return new List(1); case 2: return new List(2); case 3: return new List(3);
    case 4: return new List(4); case 5: return new List(5); case 6: return new List(6);
    case 7: return new List(7); case 8: return new List(8); case 9: return new List(9);
    case 10: return new List(10); case 11: return new List(11); case 12: return new List(12);
    default: return new List(length);
  }
}

/** A List of this length, to be filled by index. */
export function blankList(length: number): unknown[] {
  if (length === 0) return new List(0);
  const list = allocate(length);
  // Makes room for any value at once. Otherwise V8 converts each List as it meets new kinds.
  list[0] = undefined;
  return list;
}
