/** Ruby's `nil`: `undefined` is returned, and both are taken. */
export type Nil = null | undefined;

/** A user's function, as the library sees it. */
export type Block = (...values: unknown[]) => unknown;

/** What Ruby would hold in a Hash. */
export type Table = Map<unknown, unknown> | Record<PropertyKey, unknown>;

interface Tagged {
  readonly [Symbol.toStringTag]?: string;
}

export function isNil(value: unknown): value is Nil {
  return value === undefined || value === null;
}

export function isTruthy(value: unknown): boolean {
  return value === true || (value !== false && value !== undefined && value !== null);
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

export function isFunction(value: unknown): value is Block {
  return typeof value === "function";
}

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

export function isInteger(value: unknown): value is number | bigint {
  return Number.isInteger(value) || typeof value === "bigint";
}

/** Whether a number can hold this bigint exactly. */
export function fitsNumber(value: bigint): boolean {
  const rounded = Number(value);
  return value <= rounded && value >= rounded;
}

export const isArray: (value: unknown) => value is unknown[] = Array.isArray;

/** An array that cannot have methods of its own, as one of a subclass can. */
export function isPlainArray(value: unknown): value is unknown[] {
  return isArray(value) && value.constructor === Array;
}

export function propertyOf(value: unknown, name: PropertyKey): unknown {
  return (value as Record<PropertyKey, unknown> | Nil)?.[name];
}

export function respondsTo<Name extends PropertyKey>(
  value: unknown,
  name: Name,
): value is Record<Name, Block> {
  return isFunction(propertyOf(value, name));
}

// Tags, unlike `instanceof`, also recognise values from another realm.
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || tagOf(value) === "Map";
}

export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set || tagOf(value) === "Set";
}

export function isDate(value: unknown): value is Date {
  return tagOf(value) === "Date";
}

export function isRegExp(value: unknown): value is RegExp {
  return value instanceof RegExp || tagOf(value) === "RegExp";
}

export function isGeneratorFunction(value: unknown): value is Block {
  return isFunction(value) && tagOf(value).endsWith("GeneratorFunction");
}

// These two are asked on every call, and so read the tag itself.

export function isAsyncFunction(value: unknown): boolean {
  return typeof value === "function" && (value as Tagged)[Symbol.toStringTag] === "AsyncFunction";
}

export function isSyncGeneratorFunction(value: unknown): value is Block {
  return (
    typeof value === "function" && (value as Tagged)[Symbol.toStringTag] === "GeneratorFunction"
  );
}

export function isPending(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && isFunction((value as Partial<PromiseLike<unknown>>).then);
}

/** A typed array or a Buffer. */
export function isTypedArray(value: unknown): value is ArrayLike<unknown> & Iterable<unknown> {
  return ArrayBuffer.isView(value) && "length" in value;
}

export function isBuiltIn(type: object): boolean {
  return /\[native code\]\s*\}\s*$/.test(Function.prototype.toString.call(type));
}

export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return true;
  // `process.env` is of a built-in class that has neither a name nor methods.
  const type: unknown = prototype.constructor;
  return (
    isFunction(type) && !type.name && Reflect.ownKeys(prototype).length === 1 && isBuiltIn(type)
  );
}

/** The enumerable keys of a plain object, symbols included. */
export function keysOf(object: object): (string | symbol)[] {
  const keys: (string | symbol)[] = Object.keys(object);
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if (Object.prototype.propertyIsEnumerable.call(object, symbol)) keys.push(symbol);
  }
  return keys;
}

export function isTable(value: unknown): value is Table {
  return isPlainObject(value) || isMap(value);
}

export function pairsOf(table: Table): Iterable<[unknown, unknown]> {
  return isPlainObject(table) ? keysOf(table).map((key) => [key, table[key]]) : table;
}

export function pairCount(table: Table): number {
  return isPlainObject(table) ? keysOf(table).length : table.size;
}

/** Whether this is one of the `keysOf` a plain object. */
export function hasField(object: object, key: unknown): key is string | symbol {
  const isName = typeof key === "string" || typeof key === "symbol";
  return isName && Object.prototype.propertyIsEnumerable.call(object, key);
}

export function classNameOf(value: unknown): string {
  return (propertyOf(propertyOf(value, "constructor"), "name") as string | undefined) || "Object";
}
