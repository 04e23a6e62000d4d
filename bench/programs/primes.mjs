import { List, modulo, range } from "ruby-enumerable";

export const size = 700;

export function ported(count) {
  const primes = new List();
  const endless = range(2, null)
    .lazy()
    .select(
      (n) =>
        primes.takeWhile((prime) => prime * prime <= n).none((prime) => modulo(n, prime) === 0) &&
        primes.append(n),
    );
  return endless
    .eachCons(2)
    .select(([low, high]) => high - low === 2)
    .map((pair) => pair.sum())
    .first(count)
    .last();
}

export function plain(count) {
  const primes = [];
  for (let n = 2, found = 0; ; n++) {
    const small = primes.slice(
      0,
      primes.findIndex((prime) => prime * prime > n),
    );
    if (small.some((prime) => n % prime === 0)) continue;
    if (n - primes.at(-1) === 2) found++;
    if (found === count) return n + primes.at(-1);
    primes.push(n);
  }
}
