import { traced } from "../values/trace.js";

/** V8 cannot hold a longer array in one piece, and may end the process where it tries. */
export const LONGEST = 2 ** 27 - 8;

/** From here on every build of Ruby may refuse an Array itself, with a class of error that depends on the method. */
const REFUSED_BY_RUBY = 2 ** 29;

export function checkLength(
  length: number,
  RubysError: new (message: string) => Error = RangeError,
): number {
  if (length <= LONGEST) return length;
  const Refusal = length < REFUSED_BY_RUBY ? RangeError : RubysError;
  throw traced(new Refusal(`a List of ${length} elements is too big: the limit is ${LONGEST}`));
}

/**
 * To be called before `push`, `unshift` or `splice`, which make half as much room again and end the process
 * if that is too much. A store by index throws a RangeError by itself.
 */
export function checkRoomToGrow(length: number): void {
  if (length * 1.5 + 16 > LONGEST) {
    throw traced(new RangeError(`a List of ${length} elements is too big to grow`));
  }
}
