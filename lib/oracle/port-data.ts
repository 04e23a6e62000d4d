import { Enumerable, Range } from "../index.js";
import {
  classNameOf,
  isArray,
  isBuiltIn,
  isDate,
  isFunction,
  isMap,
  isObject,
  isPending,
  isPlainObject,
  isRegExp,
  isSet,
  keysOf,
  propertyOf,
  respondsTo,
  tagOf,
} from "../values/guards.js";
import { brief, inspect } from "../values/inspect.js";
import type { Interval } from "../values/interval.js";
import { libraryEquality, textOf } from "../values/library.js";
import { isStandard } from "../values/members.js";
import { checkDepth } from "../values/nesting.js";
import { isError } from "./errors.js";
import { Handle } from "./handles.js";
import { Unreadable } from "./unreadable.js";
import { finiteElements, symbolName } from "./wire.js";

/** The engine's classes that keep their state where no field shows it. */
const HIDDEN_STATE = /^(Weak\w+|\w*ArrayBuffer|DataView|Number|Boolean|BigInt|Symbol)$/;

/** Why an object cannot be read, if it cannot. */
function obstacleIn(value: object): string | undefined {
  if (tagOf(value) === "Promise" || (isPending(value) && keysOf(value).length === 0)) {
    return "is a promise: await it in an async port";
  }
  if (Symbol.asyncIterator in value && !(Symbol.iterator in value)) {
    return "is async: await its elements, with fromAsync(…).toA()";
  }
  return HIDDEN_STATE.test(tagOf(value)) ? "hides its state: give that as data" : undefined;
}

/** Whether an object is of a class that the port has written, and not of JS's or this package's. */
function isPortsOwn(value: object): boolean {
  const type: unknown = value.constructor;
  if (isPlainObject(value) || !isFunction(type) || isBuiltIn(type)) return false;
  const prototype = Object.getPrototypeOf(value) as object;
  const isPackages = ["each", "map"].some(
    (name) => Object.hasOwn(prototype, name) && isStandard(propertyOf(prototype, name)),
  );
  return (
    !(isPackages && isStandard(propertyOf(value, "each"))) && !tagOf(value).endsWith("Iterator")
  );
}

/** Makes plain data of a port's values. That runs whatever is lazy in them, which may throw. */
export class PortReader {
  readonly #made = new Map<object, unknown>();
  readonly #instances = new WeakMap<object, object>();
  readonly #isIgnored: (name: unknown) => boolean;
  #depth = 0;

  constructor(isIgnored: (name: unknown) => boolean) {
    this.#isIgnored = isIgnored;
  }

  /** The instance of the port's own class that some data was made of. */
  instanceBehind(data: object): object | undefined {
    return this.#instances.get(data);
  }

  read(value: unknown): unknown {
    if (typeof value === "symbol") return symbolName(value) ?? value.description;
    if (!isObject(value) || isDate(value) || isRegExp(value) || isError(value)) return value;
    if (value instanceof Handle) return value;
    if (!this.#made.has(value)) {
      checkDepth(this.#depth++);
      this.#made.set(value, this.#dataOf(value));
      this.#depth--;
    }
    return this.#made.get(value);
  }

  /** A container is noted before it is filled, because it may hold itself. */
  #noted<Data extends object>(value: object, data: Data): Data {
    this.#made.set(value, data);
    if (isPortsOwn(value)) this.#instances.set(data, value);
    return data;
  }

  #dataOf(value: object): unknown {
    if (value instanceof Range) {
      return new PortRange(this.read(value.begin), this.read(value.end), value.excludeEnd);
    }
    if (isSet(value)) {
      const set = this.#noted(value, new Set());
      for (const member of value) set.add(this.read(member));
      return keepingAll(value, set);
    }
    if (isMap(value)) {
      const map = this.#noted(value, new Map());
      for (const [key, part] of value) map.set(this.read(key), this.read(part));
      return keepingAll(value, map);
    }
    const isCollection = isArray(value) || value instanceof Enumerable;
    if (!isCollection && libraryEquality(value)) return textOf(value);
    if (isCollection || respondsTo(value, Symbol.iterator)) {
      return this.#elementsOf(value as Iterable<unknown>);
    }
    const obstacle = obstacleIn(value);
    if (obstacle) return new Unreadable(`the port's ${classNameOf(value)} ${obstacle}`);
    const record = this.#noted(value, Object.create(null) as Record<string, unknown>);
    for (const key of keysOf(value)) {
      if (this.#isIgnored(key)) continue;
      record[this.read(key) as string] = this.read(propertyOf(value, key));
    }
    return record;
  }

  #elementsOf(collection: Iterable<unknown>): unknown {
    const elements = isArray(collection) ? collection : finiteElements(collection);
    if (!elements) {
      return new Unreadable(`the port's ${brief(collection)} is endless: take its first(n)`);
    }
    const array = this.#noted<unknown[]>(collection, []);
    for (const element of elements) array.push(this.read(element));
    return array;
  }
}

function keepingAll(original: { size: number }, data: { size: number }): object {
  if (data.size === original.size) return data;
  return new Unreadable(`two keys of the port's ${brief(original)} would become one`);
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
