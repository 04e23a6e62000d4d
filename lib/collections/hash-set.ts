import { isSource } from "../engine/hosts.js";
import { isEndless } from "../engine/protocol.js";
import type { HashSetMethods } from "../signatures/hash-set.js";
import { checkArity } from "../values/conversion.js";
import { indexKeys, VALUE_KEYED } from "../values/equality.js";
import { ArgumentError } from "../values/errors.js";
import { brief } from "../values/inspect.js";
import type { KeyIndex } from "../values/keys.js";
import { respondsTo } from "../values/kinds.js";
import { define } from "../values/members.js";
import { furnish } from "./builtin.js";
import { general } from "./runtime.js";

/** To JS's own Set methods, whatever has `has` and `keys` is a set of its keys, even a Map. */
function isSetLike(other: unknown): other is Record<"keys", () => Iterator<unknown>> {
  return respondsTo(other, "has") && respondsTo(other, "keys");
}

function membersOf(other: unknown): Iterable<unknown> {
  if (isSetLike(other)) return { [Symbol.iterator]: () => other.keys() };
  // `toA` refuses it, where a loop here would never end.
  if (isEndless(other)) return general.toA.call(other) as unknown[];
  if (isSource(other, false)) return other as Iterable<unknown>;
  throw new ArgumentError(`expected an iterable, got ${brief(other)}`);
}

const HashSetClass = class HashSet extends Set<unknown> {
  /** Absent once the set compares by identity. */
  #index: KeyIndex | undefined = indexKeys((member) => super.has(member));

  constructor(members?: Iterable<unknown> | null) {
    super();
    for (const member of members ?? []) this.add(member);
  }

  override has(member: unknown): boolean {
    return super.has(this.#resolve(member));
  }

  override add(member: unknown): this {
    return super.add(this.#resolve(member, true));
  }

  override delete(member: unknown): boolean {
    const held = this.#resolve(member);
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
    return HashSet.prototype.include.apply(this, args);
  }

  union(other: unknown): HashSet {
    return this.#holding([...this, ...membersOf(other)]);
  }

  intersection(other: unknown): HashSet {
    const others = this.#holding(membersOf(other));
    // JS goes through the smaller of two sets, and Ruby through any other iterable.
    const [walked, asked] =
      isSetLike(other) && this.size <= others.size ? [this, others] : [others, this];
    return this.#holding([...walked].filter((member) => asked.has(member)));
  }

  difference(other: unknown): HashSet {
    const rest = this.#holding(this);
    for (const member of membersOf(other)) rest.delete(member);
    return rest;
  }

  subset(other: unknown): boolean {
    return this.difference(other).size === 0;
  }

  superset(other: unknown): boolean {
    for (const member of membersOf(other)) if (!this.has(member)) return false;
    return true;
  }

  disjoint(other: unknown): boolean {
    for (const member of membersOf(other)) if (this.has(member)) return false;
    return true;
  }

  toJSON(): unknown[] {
    return [...this];
  }

  /** A new set that compares members as this one does. */
  #holding(members: Iterable<unknown>): HashSet {
    const set = this.#index ? new HashSet() : new HashSet().compareByIdentity();
    for (const member of members) set.add(member);
    return set;
  }

  #resolve(member: unknown, isAdding?: boolean): unknown {
    return this.#index ? this.#index.resolve(member, isAdding) : member;
  }
};

type HashSetClass = InstanceType<typeof HashSetClass>;

define(HashSetClass.prototype, { [VALUE_KEYED]: true });
furnish(HashSetClass, "HashSet", "toSet");

// Newer engines have these, and their own versions would go around the value members.
if ("isSubsetOf" in Set.prototype) {
  const { subset, superset, disjoint } = HashSetClass.prototype;
  define(HashSetClass.prototype, {
    isSubsetOf: subset,
    isSupersetOf: superset,
    isDisjointFrom: disjoint,
    symmetricDifference(this: HashSetClass, other: unknown): HashSetClass {
      return this.union(other).difference(this.intersection(other));
    },
  });
}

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
