import { differentAmong, type Likeness } from "./likeness.js";

/** From the strictest to the loosest. */
export const HOLDS = ["sequence", "bag", "set", "some"] as const;

export type Holds = (typeof HOLDS)[number];

function isPermutation(
  expected: readonly unknown[],
  actual: readonly unknown[],
  isAlike: Likeness,
): boolean {
  const countIn = (elements: readonly unknown[], one: unknown): number =>
    elements.filter((other) => isAlike(one, other)).length;
  return (
    expected.length === actual.length &&
    differentAmong(expected, isAlike).every(
      (one) => countIn(expected, one) === countIn(actual, one),
    )
  );
}

/** What a collection that was built of `given` should give back, if not in this order. */
export function heldOf(
  holds: Holds,
  given: readonly unknown[],
  isAlike: Likeness,
): readonly unknown[] {
  return holds === "set" ? differentAmong(given, isAlike) : given;
}

export function isHeld(
  holds: Holds,
  given: readonly unknown[],
  read: readonly unknown[],
  isAlike: Likeness,
): boolean {
  if (holds === "sequence") return isAlike(given, read);
  return holds === "some" || isPermutation(heldOf(holds, given, isAlike), read, isAlike);
}
