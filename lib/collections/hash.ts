import { BLANK, hashMethods } from "../algorithms/hash-methods.js";
import { listOf } from "../algorithms/makers.js";
import { isFirst } from "../algorithms/method.js";
import { takeBlock } from "../engine/dispatch.js";
import type { PairOf, PlainObject } from "../signatures/common.js";
import type { DefaultHash, HashMethods } from "../signatures/hash.js";
import { checkArity, toTable, wrongType } from "../values/conversion.js";
import { equals, indexKeys, VALUE_KEYED } from "../values/equality.js";
import { KeyError } from "../values/errors.js";
import { brief } from "../values/inspect.js";
import type { KeyIndex } from "../values/keys.js";
import {
  type Block,
  isFunction,
  isNil,
  isObject,
  isPlainObject,
  pairsOf,
  propertyOf,
  respondsTo,
} from "../values/kinds.js";
import { define } from "../values/members.js";
import { furnish } from "./builtin.js";

const HashClass = class Hash extends Map<unknown, unknown> {
  /** Absent once the Hash compares by identity. */
  #index: KeyIndex | undefined = indexKeys((key) => super.has(key));
  #default: Block | undefined;

  constructor(pairs?: unknown) {
    super();
    if (isNil(pairs)) return;
    const isIterable = respondsTo(pairs, Symbol.iterator);
    if (!isIterable && !isPlainObject(pairs)) {
      throw wrongType(pairs, "pairs or a plain object (a default goes to Hash.withDefault)");
    }
    for (const pair of isIterable ? (pairs as Iterable<unknown>) : Object.entries(pairs)) {
      if (!isObject(pair)) throw wrongType(pair, "a [key, value] pair");
      this.set(propertyOf(pair, 0), propertyOf(pair, 1));
    }
  }

  static withDefault(value: unknown): Hash {
    const hash = new this();
    hash.#default = isFunction(value) ? value : () => value;
    return hash;
  }

  [BLANK](): Hash {
    return this.#index ? new Hash() : new Hash().compareByIdentity();
  }

  override has(key: unknown): boolean {
    return super.has(this.#resolve(key));
  }

  override get(key: unknown): unknown {
    const held = this.#resolve(key);
    const value = super.get(held);
    const fallback = this.#default;
    return value === undefined && fallback && !super.has(held) ? fallback(this, key) : value;
  }

  override set(key: unknown, value: unknown): this {
    return super.set(this.#resolve(key, true), value);
  }

  override delete(key: unknown): boolean {
    const held = this.#resolve(key);
    this.#index?.forget(held);
    return super.delete(held);
  }

  override clear(): void {
    this.#index?.clear();
    super.clear();
  }

  compareByIdentity(): this {
    this.#index = undefined;
    return this;
  }

  empty(): boolean {
    return this.size === 0;
  }

  include(...args: unknown[]): boolean {
    checkArity("include", args.length, 1, 1);
    return this.has(args[0]);
  }

  member(...args: unknown[]): boolean {
    return Hash.prototype.include.apply(this, args);
  }

  fetch(...args: unknown[]): unknown {
    const block = takeBlock(args, isFirst);
    checkArity("fetch", args.length, 1, 2);
    const [key, fallback] = args;
    if (this.has(key)) return this.get(key);
    if (block) return block(key);
    if (args.length > 1) return fallback;
    throw new KeyError(`key not found: ${brief(key)}`);
  }

  key(value: unknown): unknown {
    for (const [key, held] of this) if (equals(held, value)) return key;
    return undefined;
  }

  valuesAt(...keys: unknown[]): unknown[] {
    return listOf(keys.map((key) => this.get(key)));
  }

  slice(...keys: unknown[]): Hash {
    const slice = this[BLANK]();
    for (const key of keys) if (this.has(key)) slice.set(key, this.get(key));
    return slice;
  }

  except(...keys: unknown[]): Hash {
    const rest = this[BLANK]().update(this);
    for (const key of keys) rest.delete(key);
    return rest;
  }

  compact(): Hash {
    const compacted = this.merge();
    for (const [key, value] of this) if (isNil(value)) compacted.delete(key);
    return compacted;
  }

  invert(): Hash {
    return new Hash(Array.from(this, ([key, value]) => [value, key]));
  }

  merge(...args: unknown[]): Hash {
    const copy = this[BLANK]().update(this);
    copy.#default = this.#default;
    return copy.update(...args);
  }

  update(...others: unknown[]): this {
    const block = takeBlock(others);
    for (const other of others.map(toTable)) {
      for (const [key, value] of pairsOf(other)) {
        this.set(key, block && this.has(key) ? block(key, this.get(key), value) : value);
      }
    }
    return this;
  }

  toObject(): object {
    const properties = new Map<PropertyKey, unknown>();
    for (const [key, value] of this) {
      const name = typeof key === "symbol" ? key : String(key);
      if (properties.has(name)) {
        throw new Error(
          `${brief(key)} and an earlier key would both become ${brief(name)}: use transformKeys`,
        );
      }
      properties.set(name, value);
    }
    return Object.fromEntries(properties);
  }

  toJSON(): object {
    return this.toObject();
  }

  #resolve(key: unknown, isAdding?: boolean): unknown {
    return this.#index ? this.#index.resolve(key, isAdding) : key;
  }
};

type HashClass = InstanceType<typeof HashClass>;

define(HashClass.prototype, { [VALUE_KEYED]: true });
furnish(HashClass, "Hash", "toH", hashMethods);

// Newer engines have these, and their own versions would go around the value keys.
if ("getOrInsert" in Map.prototype) {
  define(HashClass.prototype, {
    getOrInsert(this: HashClass, key: unknown, value: unknown): unknown {
      return (this.has(key) ? this : this.set(key, value)).get(key);
    },
    getOrInsertComputed(this: HashClass, key: unknown, compute: Block): unknown {
      return (this.has(key) ? this : this.set(key, compute(key))).get(key);
    },
  });
}

/**
 * A Map whose keys are compared by value, with Enumerable's methods over `[key, value]`.
 * @example
 * const seen = new Hash([[[0, 0], "origin"]]);
 * seen.get([0, 0]); // => "origin"
 */
export interface Hash<out K, out V> extends HashMethods<K, V> {}

export interface HashConstructor {
  new <K = unknown, V = unknown>(pairs?: Iterable<readonly [K, V]> | null): Hash<K, V>;
  new <Source extends object>(object: PlainObject<Source>): Hash<string, PairOf<Source>[1]>;
  new <K extends string, V>(
    object: Readonly<Partial<Record<K, V>>> & { [Symbol.iterator]?: never },
  ): Hash<K, V>;
  readonly prototype: Hash<unknown, unknown>;
  /**
   * An empty Hash whose `get` gives this value, or this block's answer, for a missing key. As in
   * Ruby, nothing is stored unless the block stores it.
   * @example
   * const counts = Hash.withDefault<string, number>(0);
   * counts.set("a", counts.get("a") + 1); // => {"a" => 1}
   */
  withDefault<K = unknown, V = unknown>(
    block: (hash: DefaultHash<K, V>, key: K) => V,
  ): DefaultHash<K, V>;
  withDefault<K = unknown, V = unknown>(value: V): DefaultHash<K, V>;
}

export const Hash = HashClass as unknown as HashConstructor;
