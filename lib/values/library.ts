import {
  type Block,
  isFunction,
  isNil,
  isNumeric,
  isObject,
  isPlainObject,
  isTruthy,
  propertyOf,
  respondsTo,
} from "./guards.js";
import { sharedSymbol } from "./members.js";

// Other libraries' dates, decimals and ids, whose classes users cannot change. They are known by shape.

const COMPARABLE = sharedSymbol("Comparable");

/** Probes a foreign method, which may well throw for a value that it was not made for. */
function tryCalling(value: object, name: string, ...args: unknown[]): unknown {
  try {
    return respondsTo(value, name) ? value[name](...args) : undefined;
  } catch {
    return undefined;
  }
}

function firstMethod(value: object, names: string[]): string | undefined {
  return names.find((name) => respondsTo(value, name));
}

/** The string that an instance is in JSON. */
export function textOf(value: object): string | undefined {
  const text = respondsTo(value, "toJSON") && !isPlainObject(value) && tryCalling(value, "toJSON");
  return typeof text === "string" ? text : undefined;
}

/** The method by which a library value is equal. Any other object has none. */
export function libraryEquality(value: object): string | undefined {
  if (!isFunction((value as { toJSON?: unknown }).toJSON) || COMPARABLE in value) return undefined;
  const name = firstMethod(value, ["equals", "eq", "isSame"]);
  return name && textOf(value) !== undefined ? name : undefined;
}

/** Whether two objects are of one class, or one's class extends the other's. */
export function areKin(left: object, right: unknown): right is object {
  const extending = (one: object, other: object): boolean =>
    Object.prototype.isPrototypeOf.call(Object.getPrototypeOf(one), other);
  return (
    isObject(right) &&
    !isPlainObject(left) &&
    !isPlainObject(right) &&
    (extending(left, right) || extending(right, left))
  );
}

export function areLibraryEqual(left: object, equality: string, right: unknown): boolean {
  if (areKin(left, right)) return isTruthy((left as Record<string, Block>)[equality](right));
  return !isNil(right) && isTruthy(tryCalling(left, equality, right));
}

/** How an instance's own class orders it against another value: by the sign, and NaN for no order. */
export function libraryOrder(left: unknown, right: unknown): number | undefined {
  if (!isObject(left) || isPlainObject(left)) return undefined;
  const name = firstMethod(left, ["comparedTo", "cmp"]);
  let answer: unknown;
  if (!areKin(left, right)) {
    if (!name || !isNumeric(right)) return undefined;
    // Not every decimal takes Infinity.
    answer = tryCalling(left, name, right) ?? (Math.abs(Number(right)) === Infinity && -right);
  } else if (name) {
    answer = (left as Record<string, Block>)[name](right);
  } else if (respondsTo(left.constructor, "compare")) {
    answer = left.constructor.compare(left, right);
  } else {
    const [one, other] = [tryCalling(left, "valueOf"), tryCalling(right, "valueOf")];
    answer = typeof one === "number" && (one === other ? 0 : one - Number(other));
  }
  return isNumeric(answer) ? Number(answer) : undefined;
}

/** `left + right` by a library's `add`, on a copy where it offers one: moment's changes its receiver. */
export function libraryAdder(left: unknown): ((right: unknown) => unknown) | undefined {
  if (!respondsTo(left, "add") || textOf(left) === undefined) return undefined;
  return (right) => ((respondsTo(left, "clone") ? left.clone() : left) as typeof left).add(right);
}

/** A date without a time of day, as `Temporal.PlainDate` is. Like Ruby's Date, it steps by day. */
export function isCalendarDay(value: unknown): value is Record<"add", Block> {
  return (
    respondsTo(value, "add") && isNumeric(propertyOf(value, "dayOfYear")) && !("hour" in value)
  );
}
