import { from } from "../index.js";
import { isNumeric } from "../values/guards.js";

// The collections that the kit asks a builder for. They are the same on every run.

const USUAL_SIZES = [10, 16, 25, 50];

/** The samples, and the values of their kinds at which code most often goes wrong. */
export function valuesFrom(samples: readonly unknown[]): unknown[] {
  const numbers = samples.filter(isNumeric);
  const digits = numbers.map((n) => Math.log10(Math.abs(Number(n)))).filter(Number.isFinite);
  const edges = [0, -7, 10 ** Math.min(Math.floor(Math.max(0, ...digits)) + 1, 308)];
  const has = (type: string): boolean => samples.some((sample) => typeof sample === type);
  const added = has("number") ? edges : has("bigint") ? edges.map(BigInt) : [];
  const isNew = (value: unknown): boolean => !from(samples).include(value);
  return [...samples, ...[...added, ...(has("string") ? [""] : [])].filter(isNew)];
}

/** Values in an order with no period, which could match a page's. */
function scrambled(values: readonly unknown[], size: number): unknown[] {
  let seed = size + 1;
  return Array.from({ length: size }, () => {
    seed = (seed * 48271) % 2147483647;
    return values[seed % values.length];
  });
}

/** Collections of two or more of these values, the smallest first. */
export function inputsOf(values: readonly unknown[], sizes: readonly number[]): unknown[][] {
  const all = from(values).toA();
  const [first, second = first] = values;
  const lengths = from([...USUAL_SIZES, ...sizes])
    .flatMap((size) => [size - 1, size, size + 1, 2 * size])
    .uniq()
    .select((length) => length > 2);
  // With all the same but the last, that one is the only find, and in turn the least and the greatest.
  const oddOneLast = (length: number, at: number): unknown[] => {
    const [usual, odd] = at % 2 === 0 ? [first, second] : [second, first];
    return Array.from({ length }, (_, position) => (position < length - 1 ? usual : odd));
  };
  const inputs: unknown[][] = [
    ...all.repeatedPermutation(2),
    ...all.first(2).repeatedPermutation(3),
    ...all.first(3).permutation(3),
    ...(all.length > 3 ? [all, all.toReversed()] : []),
    ...lengths.map((length) => scrambled(values, length)),
    ...[...USUAL_SIZES, ...sizes].flatMap((size) => [size, size + 1]).map(oddOneLast),
  ];
  return from(inputs)
    .sortBy(({ length }) => length)
    .map((input) => [...input]);
}
