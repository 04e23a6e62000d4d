// Values that no element can be. Each test asks for the type first, since comparing a value of any
// type with an imported one costs a call.

/** What a stage gives for an element that goes no further. */
export const SKIP = Symbol("skip");

/** What `pull` gives when there are no more elements. */
export const END = Symbol("end");

/** What a variable holds until it has a value, where nil would be one. */
export const UNSET = Symbol("unset");

export function isSkip(value: unknown): boolean {
  return typeof value === "symbol" && value === SKIP;
}

export function isEnd(value: unknown): boolean {
  return typeof value === "symbol" && value === END;
}

export function isUnset(value: unknown): boolean {
  return typeof value === "symbol" && value === UNSET;
}

export function nilIfUnset(value: unknown): unknown {
  return isUnset(value) ? undefined : value;
}
