import { checkArity } from "../../../values/conversion.js";
import { isArray, isObject, isTable, respondsTo } from "../../../values/guards.js";
import { brief, inspect } from "../../../values/inspect.js";
import { textOf } from "../../../values/library.js";
import type { Hash } from "../hash.js";
import type { AnyHash } from "../storage.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Converts the Hash to a plain object. Each key becomes a string.
     * @throws Error if two keys would become one string.
     * @example
     * new Hash({ a: 1, b: 2 }).toObject().b; // => 2
     */
    toObject(): Record<string, V>;

    /**
     * Converts the Hash to a plain object for `JSON.stringify`. A Date key becomes its ISO string,
     * and an object key its `inspect` text.
     * @example
     * console.log(JSON.stringify(new Hash({ a: 1, b: 2 }))); // prints {"a":1,"b":2}
     */
    toJSON(): Record<string, V>;
  }
}

export function toObject<K, V>(this: Hash<K, V>, ...args: []): Record<string, V> {
  checkArity("toObject", args.length, 0, 0);
  return objectOf(this, String) as Record<string, V>;
}

/** A plain object of the pairs, which must not lose one of them. */
export function objectOf(hash: AnyHash, nameOf: (key: unknown) => string): object {
  const properties = new Map<PropertyKey, unknown>();
  for (const [key, value] of hash) {
    const name = typeof key === "symbol" ? key : nameOf(key);
    if (properties.has(name)) {
      throw new Error(
        `${brief(key)} and an earlier key would both become ${brief(name)}: use transformKeys`,
      );
    }
    properties.set(name, value);
  }
  return Object.fromEntries(properties);
}

/** A key in JSON: a date or a library value as its own JSON, and any other object by `inspect`. */
export function jsonNameOf(key: unknown): string {
  if (!isObject(key)) return String(key);
  // `inspect` would give every instance of a class one name, where its `toString` may tell them apart.
  const isData = isArray(key) || isTable(key) || respondsTo(key, "inspect");
  const text = textOf(key) ?? (isData ? "[object " : (key as { toString(): string }).toString());
  return text.startsWith("[object ") ? inspect(key) : text;
}
