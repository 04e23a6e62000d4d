import { Enumerable, Range } from "../index.js";
import {
  classNameOf,
  isArray,
  isDate,
  isMap,
  isObject,
  isPlainObject,
  isRegExp,
  isSet,
  isTypedArray,
  keysOf,
  propertyOf,
  tagOf,
} from "../values/guards.js";
import { brief, inspect } from "../values/inspect.js";
import type { Interval } from "../values/interval.js";
import { libraryEquality, textOf } from "../values/library.js";
import { checkDepth } from "../values/nesting.js";
import { finiteElements, symbolName } from "./wire.js";

/** The instance whose fields each record holds. */
export const instanceBehind = new WeakMap<object, object>();

/** A port's answer that cannot be compared. It is no error of the port's own. */
export class UnfitAnswer extends TypeError {}

/** A port's answer as plain data. Making it runs whatever is lazy in the answer, which may throw. */
export function portData(value: unknown, made = new Map<object, unknown>(), depth = 0): unknown {
  if (typeof value === "symbol") return symbolName(value) ?? value.description;
  if (!isObject(value) || isDate(value) || isRegExp(value) || isError(value)) return value;
  if (made.has(value)) return made.get(value);
  checkDepth(depth);
  const dataOf = (part: unknown): unknown => portData(part, made, depth + 1);
  const noted = <Data>(data: Data): Data => {
    made.set(value, data);
    return data;
  };

  if (value instanceof Range) {
    return new PortRange(dataOf(value.begin), dataOf(value.end), value.excludeEnd);
  }
  if (isSet(value)) {
    const set = noted(new Set());
    for (const member of value) set.add(dataOf(member));
    return keepingAll(value, set);
  }
  if (isMap(value)) {
    const map = noted(new Map());
    for (const [key, part] of value) map.set(dataOf(key), dataOf(part));
    return keepingAll(value, map);
  }
  if (isArray(value) || isTypedArray(value) || value instanceof Enumerable) {
    const elements = isArray(value) ? value : finiteElements(value);
    if (!elements) {
      throw new UnfitAnswer(`the port's answer ${brief(value)} is endless: take its first(n)`);
    }
    const array = noted<unknown[]>([]);
    for (const element of elements) array.push(dataOf(element));
    return array;
  }
  if (libraryEquality(value)) return textOf(value);
  const record = noted(Object.create(null) as Record<string, unknown>);
  for (const key of keysOf(value)) record[dataOf(key) as string] = dataOf(propertyOf(value, key));
  if (!isPlainObject(value)) instanceBehind.set(record, value);
  return record;
}

function keepingAll<Data extends { size: number }>(original: { size: number }, data: Data): Data {
  if (data.size === original.size) return data;
  throw new UnfitAnswer(`two keys of the port's ${brief(original)} would become one`);
}

/** A Range whose ends have become data, and so may have lost their order. */
export class PortRange implements Interval {
  readonly begin: unknown;
  readonly end: unknown;
  readonly excludeEnd: boolean;

  constructor(begin: unknown, end: unknown, excludeEnd: boolean) {
    this.begin = begin;
    this.end = end;
    this.excludeEnd = excludeEnd;
  }

  inspect(): string {
    return `${inspect(this.begin)}${this.excludeEnd ? "..." : ".."}${inspect(this.end)}`;
  }
}

export function isError(value: unknown): value is Error {
  return value instanceof Error || tagOf(value) === "Error";
}

/** Ruby's classes that the package throws under another name. */
const ERROR_NAMES: Record<string, string | undefined> = {
  RuntimeError: "Error",
  StandardError: "Error",
  FrozenError: "Error",
  FloatDomainError: "RangeError",
};

/** A class of the port's need not set its `name`, nor have Ruby's modules in it. */
export function isSameErrorClass(ruby: Error, port: unknown): boolean {
  if (!isError(port)) return false;
  const names = [classNameOf(port), ...(port.name === "Error" ? [] : [port.name])];
  return [ruby.name, ruby.name.split("::").at(-1), ERROR_NAMES[ruby.name]].some((name) =>
    names.includes(name ?? ""),
  );
}
