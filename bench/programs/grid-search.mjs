import { Hash, HashSet, List, modulo, times } from "ruby-enumerable";

export const size = 150;

export function ported(size) {
  const walls = new HashSet();
  times(size, (x) =>
    times(size, (y) => modulo(x * 7 + y * 13 + x * y, 11) === 3 && walls.add(List.of(x, y))),
  );
  const distances = new Hash([[List.of(0, 0), 0]]);
  const queue = List.of(List.of(0, 0));
  while (!queue.empty()) {
    const cell = queue.shift();
    const [x, y] = cell;
    List.of(List.of(x + 1, y), List.of(x - 1, y), List.of(x, y + 1), List.of(x, y - 1)).each(
      (step) => {
        if (!step.all((n) => n >= 0 && n < size)) return;
        if (walls.include(step) || distances.hasKey(step)) return;
        distances.set(step, distances.get(cell) + 1);
        queue.append(step);
      },
    );
  }
  return [distances.size, distances.valueList().max()];
}

export function plain(size) {
  const walls = new Set();
  for (let x = 0; x < size; x++) {
    for (let y = 0; y < size; y++) if ((x * 7 + y * 13 + x * y) % 11 === 3) walls.add(`${x},${y}`);
  }
  const distances = new Map([["0,0", 0]]);
  const queue = [[0, 0]];
  let farthest = 0;
  while (queue.length > 0) {
    const [x, y] = queue.shift();
    farthest = distances.get(`${x},${y}`);
    for (const [a, b] of [
      [x + 1, y],
      [x - 1, y],
      [x, y + 1],
      [x, y - 1],
    ]) {
      if (a < 0 || b < 0 || a >= size || b >= size) continue;
      const key = `${a},${b}`;
      if (walls.has(key) || distances.has(key)) continue;
      distances.set(key, farthest + 1);
      queue.push([a, b]);
    }
  }
  return [distances.size, farthest];
}
