import { traced } from "./trace.js";

/** How deep values may nest and enumerators may chain: what Node's default stack holds of any kind. */
export const DEPTH_LIMIT = 1100;

export function checkDepth(depth: number, subject = "value"): void {
  if (depth > DEPTH_LIMIT) {
    throw traced(
      new RangeError(`${subject} is nested deeper than the limit of ${DEPTH_LIMIT} levels`),
      DEPTH_LIMIT * 10,
    );
  }
}

/** Most values are this shallow, and need not pay for cycle detection. */
export const SHALLOW = 2;

/** Makes a recursive comparison end on cyclic values: a pair met again is taken to be `alike`. */
export function cycleSafe<Value extends object, Result>(
  alike: Result,
  walk: (left: Value, right: Value, depth: number) => Result,
): (left: Value, right: Value) => Result {
  let depth = 0;
  let met: Map<Value, Set<Value>> | undefined;
  return (left, right) => {
    let partners: Set<Value> | undefined;
    if (depth >= SHALLOW) {
      checkDepth(depth);
      partners = (met ??= new Map<Value, Set<Value>>()).get(left) ?? new Set();
      if (partners.has(right)) return alike;
      met.set(left, partners.add(right));
    }
    depth++;
    try {
      const result = walk(left, right, depth);
      if (result !== alike) partners?.delete(right);
      return result;
    } finally {
      if (--depth === 0) met = undefined;
    }
  };
}
