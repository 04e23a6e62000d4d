import { jsonMembers } from "../../calls/serializing.js";
import { installMembers } from "../install.js";
import { keyedMembers } from "../keyed.js";
import { algebra } from "./algebra.js";
import { methods } from "./methods.js";
import type { HashSetMethods } from "./signatures.js";
import { type AnySet, HashSetClass } from "./storage.js";

const json = jsonMembers<AnySet>(
  (set) => [...set],
  (set) => new Set(set),
);

installMembers(HashSetClass, "HashSet", "toSet", keyedMembers, json, algebra, ...methods);

/**
 * A Set whose members are compared by value, with Enumerable's methods.
 * @example
 * new HashSet([[1, 2], [1, 2]]).size; // => 1
 */
export interface HashSet<out T> extends HashSetMethods<T> {}

export interface HashSetConstructor {
  new <T = unknown>(members?: Iterable<T> | null): HashSet<T>;
  readonly prototype: HashSet<unknown>;
}

export const HashSet = HashSetClass as unknown as HashSetConstructor;
