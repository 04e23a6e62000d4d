import { Hash, modulo, times } from "ruby-enumerable";

export const size = 100_000;

export function ported(requests) {
  const cache = new Hash();
  let seed = 1;
  const hits = times(requests).count(() => {
    seed = modulo(seed * 16_807, 1_000_003);
    const key = modulo(seed, 6000);
    const value = cache.remove(key);
    cache.set(key, value ?? key * 2);
    if (cache.size > 2000) cache.shift();
    return value != null;
  });
  return [hits, cache.first()];
}

export function plain(requests) {
  const cache = new Map();
  // One iterator, since a new one would step over every deleted entry.
  const oldest = cache.keys();
  let seed = 1;
  let hits = 0;
  for (let request = 0; request < requests; request++) {
    seed = (seed * 16_807) % 1_000_003;
    const key = seed % 6000;
    const value = cache.get(key);
    if (cache.delete(key)) hits++;
    cache.set(key, value ?? key * 2);
    if (cache.size > 2000) cache.delete(oldest.next().value);
  }
  return [hits, cache.entries().next().value];
}
