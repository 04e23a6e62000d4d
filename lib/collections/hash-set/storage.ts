import { indexKeys } from "../../values/equality.js";
import type { KeyIndex } from "../../values/keys.js";
import { blankCopy } from "../blank-copy.js";
import { Front } from "../front.js";
import { addEntry, clearFor, compareKeysLike, isByIdentity, setByIdentity } from "../keyed.js";
import { refuseDuringPass } from "../passes.js";
import type { HashSet } from "./hash-set.js";

export type AnySet = Set<unknown>;

const FIRST_MEMBER = Symbol();

/** Set, with value members. `hash-set.ts` gives it Ruby's methods. */
export const HashSetClass: {
  new (members?: Iterable<unknown> | null): AnySet;
  prototype: AnySet;
  [FIRST_MEMBER]<T>(set: Set<T>): T | undefined;
} = class HashSet extends Set<unknown> {
  /** Made at the first member that needs it. */
  #index: KeyIndex | undefined;
  #front: Front | undefined;

  static [FIRST_MEMBER]<T>(set: Set<T>): T | undefined {
    // A proxy has no private field.
    if (!(#front in set) || set.size === 0) return set.values().next().value;
    set.#front ??= new Front();
    return set.#front.firstKey(set) as T;
  }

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
    if (!super.delete(held)) return false;
    this.#front?.noteDeletion(held, this.size);
    return true;
  }

  override clear(): void {
    this.#index = undefined;
    this.#front = undefined;
    super.clear();
  }

  #resolve(member: unknown, isAdding?: boolean): unknown {
    if (typeof member === "string" || (typeof member === "number" && this.#index === undefined)) {
      return member;
    }
    return isByIdentity(this)
      ? member
      : (this.#index ??= indexKeys(Set.prototype.has.bind(this))).resolve(member, isAdding);
  }
};

export const firstMemberOf = HashSetClass[FIRST_MEMBER];

/** A set of the same class as `model` that compares as it does, with these of its members. */
export function setLike<T>(model: AnySet, members: Iterable<T> = []): HashSet<T> {
  const set = compareKeysLike(model, blankCopy(HashSetClass, model));
  // Not a subclass's own, which has seen each member once already.
  const { add, clear } = HashSetClass.prototype;
  clear.call(set);
  const plainly = { add: add.bind(set) };
  for (const member of members) addEntry(plainly, member);
  return set as HashSet<T>;
}

/** As in Ruby, a set that is made of another's parts goes back to comparing by value. */
export function blankByValue<T>(model: AnySet): HashSet<T> {
  return setByIdentity(setLike<T>(model), false);
}

export function addAll<T>(set: HashSet<T>, members: Iterable<T>): HashSet<T> {
  for (const member of members) set.add(member);
  return set;
}

export function deleteAll<T>(set: HashSet<T>, members: Iterable<unknown>): HashSet<T> {
  for (const member of members) set.delete(member as T);
  return set;
}

/** The members in a new set, where those that are equal now are one. */
export function distinctSet<T>(members: Iterable<T>, byIdentity: boolean): HashSet<T> {
  return addAll(setByIdentity(new HashSetClass() as HashSet<T>, byIdentity), members);
}

/** Puts the members of another HashSet in a set's place, and its way of comparing them. */
export function refill<T>(set: HashSet<T>, source: Set<T>, name: string): HashSet<T> {
  refuseDuringPass(set, name);
  const members = [...source];
  clearFor(set, members, isByIdentity(source));
  for (const member of members) addEntry(set, member);
  return set;
}
