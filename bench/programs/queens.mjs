import { List, range } from "ruby-enumerable";

export const size = 9;

export function ported(size, queens = new List()) {
  if (queens.size === size) return 1;
  return range(0, size, { excludeEnd: true })
    .toA()
    .difference(queens)
    .sum((column) => {
      const attacked = queens
        .eachWithIndex()
        .any(([other, row]) => Math.abs(other - column) === queens.size - row);
      return attacked ? 0 : ported(size, queens.plus(List.of(column)));
    });
}

export function plain(size, queens = []) {
  if (queens.length === size) return 1;
  let count = 0;
  for (let column = 0; column < size; column++) {
    if (queens.includes(column)) continue;
    const attacked = queens.some((other, row) => Math.abs(other - column) === queens.length - row);
    if (!attacked) count += plain(size, [...queens, column]);
  }
  return count;
}
