import { List, times } from "ruby-enumerable";

export const size = 150;

const START = [
  [1, 0],
  [2, 0],
  [0, 1],
  [1, 1],
  [1, 2],
];
const AROUND = List.of(-1, 0, 1)
  .product([-1, 0, 1])
  .difference([[0, 0]]);

export function ported(generations) {
  let live = List.from(START)
    .map(([x, y]) => ({ x, y }))
    .toSet();
  times(generations, () => {
    const counts = live
      .flatMap((cell) => AROUND.map(([dx, dy]) => ({ x: cell.x + dx, y: cell.y + dy })))
      .tally();
    live = counts
      .select(([cell, count]) => count === 3 || (count === 2 && live.include(cell)))
      .keyList()
      .toSet();
  });
  return [live.size, live.sum((cell) => cell.x)];
}

const OFFSETS = Array.from(AROUND, (offset) => [...offset]);

export function plain(generations) {
  let live = new Map(START.map(([x, y]) => [`${x},${y}`, { x, y }]));
  for (let round = 0; round < generations; round++) {
    const counts = new Map();
    for (const cell of live.values()) {
      for (const [dx, dy] of OFFSETS) {
        const [x, y] = [cell.x + dx, cell.y + dy];
        const key = `${x},${y}`;
        const seen = counts.get(key);
        if (seen) seen.count++;
        else counts.set(key, { x, y, count: 1 });
      }
    }
    const next = new Map();
    for (const [key, cell] of counts) {
      if (cell.count === 3 || (cell.count === 2 && live.has(key))) next.set(key, cell);
    }
    live = next;
  }
  return [live.size, [...live.values()].reduce((sum, cell) => sum + cell.x, 0)];
}
