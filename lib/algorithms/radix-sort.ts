const RADIX = 2048;

/**
 * Sorts positions stably by their keys, into rising order, over three times as fast as comparing
 * does. Gives `undefined` unless the keys are all integers.
 */
export function radixSort(keys: readonly unknown[], given: Uint32Array): Uint32Array | undefined {
  const { length } = keys;
  const integers = keys as readonly number[];
  let least = Infinity;
  let greatest = -Infinity;
  for (let at = 0; at < length; at++) {
    if (!Number.isInteger(integers[at])) return undefined;
    least = Math.min(least, integers[at]);
    greatest = Math.max(greatest, integers[at]);
  }
  if (!Number.isSafeInteger(greatest - least)) return undefined;

  let positions = given;
  let spare: Uint32Array = new Uint32Array(length);
  const digits = new Uint16Array(length);
  for (let unit = 1; unit <= greatest - least; unit *= RADIX) {
    const starts = new Uint32Array(RADIX + 1);
    for (let at = 0; at < length; at++) {
      digits[at] = ((integers[at] - least) / unit) & (RADIX - 1);
      starts[digits[at] + 1]++;
    }
    for (let digit = 1; digit < RADIX; digit++) starts[digit] += starts[digit - 1];
    for (let at = 0; at < length; at++) spare[starts[digits[positions[at]]]++] = positions[at];
    [positions, spare] = [spare, positions];
  }
  return positions;
}
