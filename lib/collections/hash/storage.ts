import { type Input, Pass } from "../../pass/pass.js";
import { wrongType } from "../../values/conversion.js";
import { indexKeys } from "../../values/equality.js";
import {
  type Block,
  isFunction,
  isNil,
  isObject,
  isPlainObject,
  pairsOf,
  propertyOf,
  respondsTo,
} from "../../values/guards.js";
import type { KeyIndex } from "../../values/keys.js";
import { define, sharedSymbol } from "../../values/members.js";
import { blankCopy } from "../blank-copy.js";
import { Front } from "../front.js";
import { compareKeysLike, isByIdentity, setEntry } from "../keyed.js";
import type { Hash } from "./hash.js";

/** A value, or a block that gets the Hash and the key. */
export const DEFAULT: unique symbol = sharedSymbol("default") as never;

export type AnyHash = Map<unknown, unknown> & { [DEFAULT]?: unknown };

export function withDefault<Target extends AnyHash>(hash: Target, value: unknown): Target {
  if (value !== hash[DEFAULT]) define(hash, { [DEFAULT]: value });
  return hash;
}

export function defaultOf(hash: AnyHash, key: unknown): unknown {
  const fallback = hash[DEFAULT];
  return isFunction(fallback) ? fallback(hash, key) : fallback;
}

const FIRST_PAIR = Symbol();

/** Map, with value keys and a default. `hash.ts` gives it Ruby's methods. */
export const HashClass: {
  new (pairs?: unknown): AnyHash;
  prototype: AnyHash;
  [FIRST_PAIR]<K, V>(hash: Map<K, V>): [K, V] | undefined;
} = class Hash extends Map<unknown, unknown> {
  /** Made at the first key that needs it. */
  #index: KeyIndex | undefined;
  #front: Front | undefined;

  static [FIRST_PAIR]<K, V>(hash: Map<K, V>): [K, V] | undefined {
    // A proxy has no private field.
    if (!(#front in hash) || hash.size === 0) return hash.entries().next().value;
    hash.#front ??= new Front();
    const key = hash.#front.firstKey(hash) as K;
    return [key, Map.prototype.get.call(hash, key) as V];
  }

  constructor(pairs?: unknown) {
    super();
    if (isNil(pairs)) return;
    const isIterable = respondsTo(pairs, Symbol.iterator);
    if (!isIterable && !isPlainObject(pairs)) {
      throw wrongType(pairs, "pairs or a plain object (a default goes to Hash.withDefault)");
    }
    for (const pair of isIterable ? (pairs as Iterable<unknown>) : pairsOf(pairs)) {
      if (!isObject(pair)) throw wrongType(pair, "a [key, value] pair");
      this.set(propertyOf(pair, 0), propertyOf(pair, 1));
    }
  }

  static withDefault(value: unknown): AnyHash {
    return withDefault(new this(), value);
  }

  static withFactory(factory: Block): AnyHash {
    if (!isFunction(factory)) {
      throw wrongType(factory, "a function that makes the value of a key");
    }
    return withDefault(new this(), (hash: AnyHash, key: unknown) => {
      const value = factory(key, hash);
      hash.set(key, value);
      return value;
    });
  }

  override has(key: unknown): boolean {
    return super.has(this.#resolve(key));
  }

  override get(key: unknown): unknown {
    const held = this.#resolve(key);
    const value = super.get(held);
    const mayHaveDefault =
      value === undefined &&
      ((this as AnyHash)[DEFAULT] !== undefined || this.constructor !== Hash);
    if (!mayHaveDefault || super.has(held)) return value;
    // As in Ruby, a subclass may have its own.
    return respondsTo(this, "default") ? this.default(key) : defaultOf(this, key);
  }

  override set(key: unknown, value: unknown): this {
    return super.set(this.#resolve(key, true), value);
  }

  override delete(key: unknown): boolean {
    const held = this.#resolve(key);
    this.#index?.forget(held);
    if (!super.delete(held)) return false;
    this.#front?.noteDeletion(held, this.size);
    return true;
  }

  override clear(): void {
    this.#index = undefined;
    this.#front = undefined;
    super.clear();
  }

  #resolve(key: unknown, isAdding?: boolean): unknown {
    if (typeof key === "string" || (typeof key === "number" && this.#index === undefined)) {
      return key;
    }
    return isByIdentity(this)
      ? key
      : (this.#index ??= indexKeys(Map.prototype.has.bind(this))).resolve(key, isAdding);
  }
};

export const firstPairOf = HashClass[FIRST_PAIR];

/** An empty Hash that compares keys as this one does. */
export function blankLike<K, V>(hash: ReadonlyMap<K, unknown>): Hash<K, V> {
  return compareKeysLike(hash, new HashClass() as Hash<K, V>);
}

/** Ruby's `dup`: of the same class, with the same default. */
export function copyOf<K, V>(hash: Hash<K, V>): Hash<K, V> {
  return copyInto(blankCopy(HashClass, hash), hash);
}

/** Gives a new Hash the pairs, the default and the way of comparing keys of another. */
export function copyInto<K, V>(blank: AnyHash, hash: Hash<K, V>): Hash<K, V> {
  const copy = withDefault(compareKeysLike(hash, blank), defaultIn(hash));
  // Not a subclass's own, which has seen each pair once already.
  const { clear, set } = HashClass.prototype;
  clear.call(copy);
  const plainly = { set: set.bind(copy) };
  for (const pair of hash) setEntry(plainly, pair[0], pair[1]);
  return copy as Hash<K, V>;
}

/** A pass over the pairs as they are now, for a method that Ruby runs on a copy. Its block may then change the Hash. */
export function overCopy(input: Input, hash: AnyHash): Input {
  const pairs = new Array<unknown>(hash.size);
  let at = 0;
  for (const pair of hash) pairs[at++] = pair;
  return input instanceof Pass && input.isDeferred ? input.from(pairs) : pairs;
}

/** The default value or block, as it was given. */
export function defaultIn(table: object): unknown {
  return (table as AnyHash)[DEFAULT];
}

export const keyOf = (pair: unknown): unknown => (pair as unknown[])[0];
export const valueOf = (pair: unknown): unknown => (pair as unknown[])[1];
