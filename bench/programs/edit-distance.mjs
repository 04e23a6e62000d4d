import { Hash, List, modulo, times } from "ruby-enumerable";

export const size = 150;

export function ported(size) {
  const one = times(size).map((n) => modulo(n * n, 7));
  const other = times(size).map((n) => modulo(n * 5, 6));
  const memo = Hash.withFactory(([i, j], hash) =>
    i === 0 || j === 0
      ? i + j
      : List.of(
          hash.get(List.of(i - 1, j)) + 1,
          hash.get(List.of(i, j - 1)) + 1,
          hash.get(List.of(i - 1, j - 1)) + (one.at(i - 1) === other.at(j - 1) ? 0 : 1),
        ).min(),
  );
  return memo.get(List.of(size, size));
}

export function plain(size) {
  const one = Array.from({ length: size }, (_, n) => (n * n) % 7);
  const other = Array.from({ length: size }, (_, n) => (n * 5) % 6);
  const memo = new Map();
  function distance(i, j) {
    const key = `${i},${j}`;
    let known = memo.get(key);
    if (known === undefined) {
      known =
        i === 0 || j === 0
          ? i + j
          : Math.min(
              distance(i - 1, j) + 1,
              distance(i, j - 1) + 1,
              distance(i - 1, j - 1) + (one[i - 1] === other[j - 1] ? 0 : 1),
            );
      memo.set(key, known);
    }
    return known;
  }
  return distance(size, size);
}
