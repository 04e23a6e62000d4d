import {
  isArray,
  isDate,
  isFunction,
  isNil,
  isObject,
  propertyOf,
} from "../../../values/guards.js";
import { inspect } from "../../../values/inspect.js";
import type { Range } from "../range.js";

declare module "../signatures.js" {
  interface RangeMethods<T> {
    /**
     * Describes the range as text: `1..5`, or `1...5` if its end is excluded.
     * @example
     * range(1, 5, { excludeEnd: true }).inspect(); // => "1...5"
     */
    inspect(): string;

    /**
     * Writes the range with its ends as plain text, so strings get no quotes.
     * @example
     * range("a", "d").toString(); // => "a..d"
     */
    toString(): string;
  }
}

/** An open end is left out, unless both are. */
function showEnd(value: unknown, other: unknown): string {
  return isNil(value) && !isNil(other) ? "" : inspect(value);
}

export function inspectRange<T>(this: Range<T>): string {
  const { begin, end, excludeEnd } = this;
  return `${showEnd(begin, end)}${excludeEnd ? "..." : ".."}${showEnd(end, begin)}`;
}

/** Ruby's `to_s` of an end. JS's own text of an array, a Date or a bare instance would say less. */
function textOfEnd(value: unknown): string {
  if (isNil(value)) return "";
  if (typeof value === "string") return value;
  if (!isObject(value) || isArray(value) || isDate(value)) return inspect(value);
  const toText = propertyOf(value, "toString");
  const text: unknown = isFunction(toText) && toText.call(value);
  return typeof text === "string" && !text.startsWith("[object ") ? text : inspect(value);
}

export function rangeToString<T>(this: Range<T>): string {
  return `${textOfEnd(this.begin)}${this.excludeEnd ? "..." : ".."}${textOfEnd(this.end)}`;
}
