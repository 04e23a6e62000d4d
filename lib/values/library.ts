import {
  type Block,
  isArray,
  isFunction,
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
  if (isNumeric(right) && orderAgainstNumber(left, right) === 0) return true;
  return mayBeAsked(left, right) && isTruthy(tryCalling(left, equality, right));
}

/** Some methods make a value of anything: to moment, `{ id: 7 }` is the start of today. */
function mayBeAsked(left: object, right: unknown): boolean {
  if (!isObject(right)) return typeof right === "string" || isNumeric(right);
  if (instantOf(left) !== undefined) return instantOf(right) !== undefined;
  return !isPlainObject(right) && !isArray(right);
}

/** The milliseconds since 1970 of a Date, or of a library's point in time. */
function instantOf(value: unknown): number | undefined {
  if (!isDateLike(value)) return undefined;
  const time = propertyOf(value, "epochMilliseconds") ?? tryCalling(value, "valueOf");
  return typeof time === "number" ? time : undefined;
}

/** A Date, or a library value that is a date in JSON. */
export function isDateLike(value: unknown): value is object {
  return isObject(value) && /^[+-]?\d{4,6}-\d\d-\d\d/.test(textOf(value) ?? "");
}

/** How an instance's own class orders it against another value: by the sign, and NaN for no order. */
export function libraryOrder(left: unknown, right: unknown): number | undefined {
  if (!isObject(left) || isPlainObject(left)) return undefined;
  if (isNumeric(right)) return orderAgainstNumber(left, right);
  const answer = areKin(left, right) ? orderAmongKin(left, right) : timeBetween(left, right);
  return isNumeric(answer) ? Number(answer) : undefined;
}

const COMPARISONS = ["comparedTo", "cmp"];

function orderAmongKin(left: object, right: object): unknown {
  const name = firstMethod(left, COMPARISONS);
  if (name) return (left as Record<string, Block>)[name](right);
  if (respondsTo(left.constructor, "compare")) return left.constructor.compare(left, right);
  const one = tryCalling(left, "valueOf");
  const other = tryCalling(right, "valueOf");
  if (typeof one !== "number") return undefined;
  return one === other ? 0 : one - Number(other);
}

function timeBetween(left: object, right: unknown): number | undefined {
  const one = instantOf(left);
  const other = instantOf(right);
  return one === undefined || other === undefined ? undefined : one - other;
}

function orderAgainstNumber(left: object, right: number | bigint): number | undefined {
  const name = firstMethod(left, COMPARISONS);
  if (!name) return undefined;
  if (!comparesWithNumbers(left, name)) return orderByDigits(left, right);
  const answer = tryCalling(left, name, right);
  if (isNumeric(answer)) return Number(answer);
  // Not every decimal takes Infinity.
  return Math.abs(Number(right)) === Infinity ? -Number(right) : undefined;
}

/** bn.js's `cmp` answers for a number too, but always alike. So the method is tried on both sides of the value. */
function comparesWithNumbers(value: object, name: string): boolean {
  const roughly = Number(tryCalling(value, "toString"));
  const margin = Math.abs(roughly) + 1;
  if (!Number.isFinite(2 * margin)) return true;
  return tryCalling(value, name, roughly - margin) !== tryCalling(value, name, roughly + margin);
}

function orderByDigits(left: object, right: number | bigint): number | undefined {
  const digits = String(tryCalling(left, "toString"));
  if (!/^-?\d+$/.test(digits) || Number.isNaN(right)) return undefined;
  const integer = BigInt(digits);
  return integer < right ? -1 : integer > right ? 1 : 0;
}

/** `left + right` by a library's `add`, on a copy where it offers one: moment's changes its receiver. */
export function libraryAdder(left: unknown): ((right: unknown) => unknown) | undefined {
  if (!respondsTo(left, "add") || textOf(left) === undefined) return undefined;
  return (right) => ((respondsTo(left, "clone") ? left.clone() : left) as typeof left).add(right);
}

/** A time without a date, as `Temporal.PlainTime` is. Adding to it wraps at midnight. */
export function isTimeOfDay(value: unknown): boolean {
  return respondsTo(value, "until") && isNumeric(propertyOf(value, "hour")) && !("year" in value);
}

/** A date without a time of day, as `Temporal.PlainDate` is. Like Ruby's Date, it steps by day. */
export function isCalendarDay(value: unknown): value is Record<"add", Block> {
  return (
    respondsTo(value, "add") && isNumeric(propertyOf(value, "dayOfYear")) && !("hour" in value)
  );
}
