import { digInto, flattenNested, valueOrDefault } from "../../algorithms/nested-arrays.js";
import { listOf } from "../../algorithms/results.js";
import { ANY_VALUE, takeBlock } from "../../methods/shared/arguments.js";
import { checkArity, toBlock, toInteger, toTable } from "../../values/conversion.js";
import { equals, holdsPairs, toMap } from "../../values/equality.js";
import { KeyError } from "../../values/errors.js";
import { type Block, isFunction, isNil, pairsOf } from "../../values/guards.js";
import { brief } from "../../values/inspect.js";
import { define } from "../../values/members.js";
import { checked } from "../install.js";
import { compareKeysLike } from "../keyed.js";
import { objectOf } from "./objects.js";
import {
  type AnyHash,
  blankLike,
  copyOf,
  DEFAULT,
  defaultOf,
  HashClass,
  withDefault,
} from "./storage.js";

type Pair = [key: unknown, value: unknown];

function fetched(hash: AnyHash, key: unknown, ifMissing: Block | undefined): unknown {
  if (hash.has(key)) return hash.get(key);
  if (ifMissing) return ifMissing(key);
  const error = new KeyError(`key not found: ${brief(key)}`);
  define(error, { key, receiver: hash });
  throw error;
}

function fetch(hash: AnyHash, ...args: unknown[]): unknown {
  const block = takeBlock(args, ANY_VALUE);
  checkArity("fetch", args.length, 1, 2);
  return fetched(hash, args[0], block ?? (args.length > 1 ? () => args[1] : undefined));
}

function remove(hash: AnyHash, ...args: unknown[]): unknown {
  const block = takeBlock(args, ANY_VALUE);
  checkArity("remove", args.length, 1, 1);
  const [key] = args;
  if (!hash.has(key)) return block?.(key);
  const value = hash.get(key);
  hash.delete(key);
  return value;
}

function rassoc(hash: AnyHash, value: unknown): Pair | undefined {
  for (const pair of hash) if (equals(pair[1], value)) return pair;
  return undefined;
}

function update(hash: AnyHash, ...others: unknown[]): AnyHash {
  const block = takeBlock(others);
  for (const other of others.map(toTable)) {
    for (const [key, value] of pairsOf(other)) {
      hash.set(key, block && hash.has(key) ? block(key, hash.get(key), value) : value);
    }
  }
  return hash;
}

function replace(hash: AnyHash, other: unknown): AnyHash {
  const table = toTable(other);
  const pairs = [...pairsOf(table)];
  hash.clear();
  withDefault(compareKeysLike(table, hash), (table as AnyHash)[DEFAULT]);
  for (const [key, value] of pairs) hash.set(key, value);
  return hash;
}

function compactInPlace(hash: AnyHash): AnyHash | undefined {
  const { size } = hash;
  for (const [key, value] of hash) if (isNil(value)) hash.delete(key);
  return hash.size < size ? hash : undefined;
}

function isWithin(inner: unknown, outer: unknown, isProper: boolean): boolean {
  const [part, whole] = [toMap(toTable(inner)), toMap(toTable(outer))];
  return part.size + Number(isProper) <= whole.size && holdsPairs(whole, part, equals);
}

export const methods = [
  checked<AnyHash>(0, 0, {
    clone: copyOf,
    keyList: (hash) => listOf([...hash.keys()]),
    valueList: (hash) => listOf([...hash.values()]),
    defaultProc: (hash) => (isFunction(hash[DEFAULT]) ? hash[DEFAULT] : undefined),
    compactInPlace,
    rehash: (hash) => replace(hash, hash),
    toObject: (hash) => objectOf(hash, String),
    compact(hash) {
      const copy = copyOf(hash);
      compactInPlace(copy);
      return copy;
    },
    invert(hash) {
      const inverse = new HashClass();
      for (const pair of hash) inverse.set(pair[1], pair[0]);
      return inverse;
    },
    shift(hash) {
      const [pair] = hash as Iterable<Pair | undefined>;
      if (pair) hash.delete(pair[0]);
      return pair;
    },
  }),
  checked<AnyHash>(0, 1, {
    default: (hash, ...args) =>
      args.length > 0 || !isFunction(hash[DEFAULT]) ? defaultOf(hash, args[0]) : undefined,
    flatten: (hash, ...args) => flattenNested([...hash], args.length > 0 ? toInteger(args[0]) : 1),
  }),
  checked<AnyHash>(1, 1, {
    hasKey: (hash, key) => hash.has(key),
    hasValue: (hash, value) => rassoc(hash, value) !== undefined,
    key: (hash, value) => rassoc(hash, value)?.[0],
    assoc: (hash, key) => (hash.has(key) ? [key, hash.get(key)] : undefined),
    rassoc,
    replace,
    setDefault: withDefault,
    subset: (hash, other) => isWithin(hash, other, false),
    properSubset: (hash, other) => isWithin(hash, other, true),
    superset: (hash, other) => isWithin(other, hash, false),
    properSuperset: (hash, other) => isWithin(other, hash, true),
  }),
  checked<AnyHash>(2, 2, {
    store(hash, key, value) {
      hash.set(key, value);
      return value;
    },
  }),
  checked<AnyHash>(0, Infinity, {
    fetch,
    remove,
    update,
    mergeInPlace: update,
    dig: (hash, ...keys) => digInto(hash, keys),
    merge: (hash, ...args) => update(copyOf(hash), ...args),
    valuesAt: (hash, ...keys) => listOf(keys.map((key) => valueOrDefault(hash, key))),
    getOrInsert: (hash, key, value) => (hash.has(key) ? hash : hash.set(key, value)).get(key),
    getOrInsertComputed(hash, key, compute) {
      const block = toBlock(compute, "getOrInsertComputed");
      return (hash.has(key) ? hash : hash.set(key, block(key))).get(key);
    },
    fetchValues(hash, ...keys) {
      const block = takeBlock(keys);
      return listOf(keys.map((key) => fetched(hash, key, block)));
    },
    slice(hash, ...keys) {
      const slice = blankLike(hash);
      for (const key of keys) if (hash.has(key)) slice.set(key, hash.get(key));
      return slice;
    },
    except(hash, ...keys) {
      const rest = update(blankLike(hash), hash);
      for (const key of keys) rest.delete(key);
      return rest;
    },
  }),
];
