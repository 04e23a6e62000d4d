import { div, List, modulo, times } from "ruby-enumerable";

export const size = 100_000;

export function ported(count) {
  const text = times(count)
    .map((n) => `w${modulo(n * n + div(n, 3), 211)}`)
    .join(" ");
  const words = List.from(text.split(" "));
  const pairs = words.eachCons(2).tally();
  return [
    words.uniq().size,
    pairs.sortBy(([pair, times]) => List.of(-times, pair.join(" "))).first(5),
  ];
}

export function plain(count) {
  const text = Array.from(
    { length: count },
    (_, n) => `w${(n * n + Math.floor(n / 3)) % 211}`,
  ).join(" ");
  const words = text.split(" ");
  const pairs = new Map();
  for (let at = 1; at < words.length; at++) {
    const pair = `${words[at - 1]} ${words[at]}`;
    pairs.set(pair, (pairs.get(pair) ?? 0) + 1);
  }
  const ranked = [...pairs].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1));
  return [new Set(words).size, ranked.slice(0, 5).map(([pair, times]) => [pair.split(" "), times])];
}
