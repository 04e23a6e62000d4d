import type { List } from "../collections/list/list.js";
import { toInteger, wrongType } from "../values/conversion.js";
import { ArgumentError } from "../values/errors.js";
import {
  isArray,
  isMap,
  isNil,
  isPlainObject,
  isSet,
  isTable,
  propertyOf,
  respondsTo,
} from "../values/guards.js";
import { brief, inspect } from "../values/inspect.js";
import { isStandard } from "../values/members.js";
import { checkDepth } from "../values/nesting.js";
import { traced } from "../values/trace.js";
import { ListBuilder } from "./list-builder.js";

/** Ruby's `flatten`. Keeps its own stack, so that any depth will do. A negative depth is no limit. */
export function flattenNested(items: readonly unknown[], depth: number): List<unknown> {
  const flat = new ListBuilder();
  const ancestors = new Set([items]);
  const path = [{ array: items, next: 0 }];
  while (path.length > 0) {
    const level = path[path.length - 1];
    if (level.next >= level.array.length) {
      ancestors.delete(level.array);
      path.pop();
      continue;
    }
    const item = level.array[level.next++];
    if (!isArray(item) || (depth >= 0 && path.length > depth)) {
      flat.add(item);
    } else if (depth < 0 && ancestors.has(item)) {
      throw traced(new ArgumentError(`cannot flatten the recursive array ${brief(item)}`));
    } else {
      ancestors.add(item);
      path.push({ array: item, next: 0 });
    }
  }
  return flat.list();
}

/** Ruby's `hash[key]`. A store's own `get` would go round the default. */
export function valueOrDefault(map: ReadonlyMap<unknown, unknown>, key: unknown): unknown {
  return !map.has(key) && respondsTo(map, "default") ? map.default(key) : map.get(key);
}

/** Ruby's `dig`, through arrays, Maps, plain objects and whatever has a `dig` of its own. */
export function digInto(start: unknown, keys: unknown[]): unknown {
  let value = start;
  for (let at = 0; at < keys.length && !isNil(value); at++) {
    const key = keys[at];
    const hasOwnDig = at > 0 && !isStandard(propertyOf(value, "dig"));
    if (hasOwnDig && respondsTo(value, "dig")) return value.dig(...keys.slice(at));
    if (isArray(value)) value = value.at(toInteger(key));
    else if (isMap(value)) value = valueOrDefault(value, key);
    else if (!isPlainObject(value)) throw wrongType(value, "something to dig into");
    else value = Object.hasOwn(value, key as PropertyKey) ? value[key as PropertyKey] : undefined;
  }
  return value ?? undefined;
}

/** Ruby's `join`: nested arrays are joined alike, and nil is empty. */
export function joinNested(
  items: readonly unknown[],
  separator: unknown,
  path: unknown[] = [],
): string {
  if (!isNil(separator) && typeof separator !== "string") throw wrongType(separator, "a string");
  if (path.includes(items)) {
    throw traced(new ArgumentError(`cannot join the recursive array ${brief(items)}`));
  }
  checkDepth(path.length);
  const textOf = (item: unknown): unknown => {
    if (isArray(item)) return joinNested(item, separator, [...path, items]);
    return typeof item === "number" || isTable(item) || isSet(item) ? inspect(item) : item;
  };
  return Array.from(items, textOf).join(separator ?? "");
}
