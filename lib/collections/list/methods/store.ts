import { checkLength } from "../../../algorithms/lengths.js";
import { arrayOf, listOf } from "../../../algorithms/results.js";
import { checkArity, toInteger } from "../../../values/conversion.js";
import { IndexError } from "../../../values/errors.js";
import { isArray } from "../../../values/guards.js";
import { isRange } from "../../../values/interval.js";
import type { Range } from "../../range/range.js";
import type { List } from "../list.js";
import { beforeStart, positionOf, reachOf, type Span, spanFrom } from "../positions.js";
import type { Replacement } from "../signatures.js";
import { overwrite, padTo } from "../storage.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Writes a value at an index of this List, and returns the value. A negative index counts from
     * the end, and a gap is filled with `undefined`. Given a start and a length, or a Range, it
     * replaces that part by the elements of an array.
     * @throws IndexError for an index before the start or a negative length, and RangeError for such a range.
     * @example
     * const list = List.of(1, 2, 3);
     * list.store(-1, 9); // => 9
     * list.store(0, 2, [7]);
     * list; // => [7, 9]
     */
    store(index: number, value: T): T;
    store<Value extends Replacement<T>>(start: number, length: number, value: Value): Value;
    store<Value extends Replacement<T>>(range: Range<number>, value: Value): Value;
  }
}

function startOf(list: unknown[], index: unknown): number {
  const position = positionOf(list, index);
  if (position < 0) throw beforeStart(list, toInteger(index));
  return position;
}

function spanOf(list: unknown[], index: unknown, givenLength: unknown): Span {
  // Ruby converts both before it checks either.
  const [start, length] = [index, givenLength].map(toInteger);
  if (length < 0) throw new IndexError(`negative length (${length})`);
  return spanFrom(startOf(list, start), length);
}

function replacePart<T>(list: List<T>, [start, end]: Span, value: unknown): void {
  // A copy, since the value may be the List itself.
  const items = isArray(value) ? arrayOf(value as T[]) : [value as T];
  checkLength(start + items.length, IndexError);
  if (items.length === end - start && end <= list.length) {
    items.forEach((item, at) => (list[start + at] = item));
    return;
  }
  const tail = listOf(list, Math.min(end, list.length));
  padTo(list, start);
  overwrite(list, items, start);
  overwrite(list, tail, list.length);
}

export function store<T, Value>(
  this: List<T>,
  ...args:
    [where: number | Range<number>, value: Value] | [start: number, length: number, value: Value]
): Value {
  checkArity("store", args.length, 2, 3);
  if (args.length === 3) {
    replacePart(this, spanOf(this, args[0], args[1]), args[2]);
    return args[2];
  }
  const [where, value] = args;
  if (isRange(where)) {
    replacePart(this, reachOf(this, where), value);
    return value;
  }
  const position = startOf(this, where);
  if (position > this.length) padTo(this, checkLength(position + 1, IndexError));
  this[position] = value as unknown as T;
  return value;
}
