import { blockQuery, type QueryMethod } from "../methods/shared/method.js";
import { forEachAnswer } from "../pass/for-each-answer.js";
import { isObject, isTruthy } from "../values/guards.js";
import { asOwnEntry } from "../values/keys.js";
import { define, sharedSymbol } from "../values/members.js";
import { refuseDuringPass } from "./passes.js";
import type { Removal } from "./removal.js";

// What Hash and HashSet have in common. Only the methods that they override from Map and Set touch
// their private fields, since a store's proxy runs those on its target, and all others on itself.

const BY_IDENTITY = sharedSymbol("byIdentity");

export function isByIdentity(keyed: object): boolean {
  return (keyed as Record<symbol, unknown>)[BY_IDENTITY] === true;
}

export function setByIdentity<Target extends object>(target: Target, byIdentity: boolean): Target {
  if (isByIdentity(target) !== byIdentity) define(target, { [BY_IDENTITY]: byIdentity });
  return target;
}

/** Makes a collection compare its keys as another does. */
export function compareKeysLike<Target extends object>(model: object, target: Target): Target {
  return setByIdentity(target, isByIdentity(model));
}

/** One of the in-place filters of a Hash or a HashSet, which differ in the key of an element. */
export function keyedFilter(removal: Removal, keyIn: (element: unknown) => unknown): QueryMethod {
  return blockQuery((input, test, _, keyed: Map<unknown, unknown> | Set<unknown>) => {
    const { size } = keyed;
    return forEachAnswer(input, test, {
      onAnswer(answer, element) {
        if (isTruthy(answer) === removal.removesAccepted) deleteEntry(keyed, keyIn(element));
      },
      result: () => (removal.isNilIfUnchanged && keyed.size === size ? undefined : keyed),
    });
  });
}

// For a key that a walk has met. It may have been changed to equal another, and is an entry all the same.

export function setEntry<K, V>(hash: Pick<Map<K, V>, "set">, key: K, value: V): void {
  if (isObject(key)) asOwnEntry(key, () => hash.set(key, value));
  else hash.set(key, value);
}

/** The same, unless a block has deleted the entry since the walk met it. */
export function updateEntry<K, V>(hash: Map<K, V>, key: K, value: V): void {
  const update = (): unknown => hash.has(key) && hash.set(key, value);
  if (isObject(key)) asOwnEntry(key, update);
  else update();
}

export function addEntry<T>(set: Pick<Set<T>, "add">, member: T): void {
  if (isObject(member)) asOwnEntry(member, () => set.add(member));
  else set.add(member);
}

export function deleteEntry<K>(keyed: Map<K, unknown> | Set<K>, key: K): void {
  if (isObject(key)) asOwnEntry(key, () => keyed.delete(key));
  else keyed.delete(key);
}

/**
 * Empties a collection that is about to get these keys. If it has just them, it stays, so that
 * a `for…of` over it does not start over.
 */
export function clearFor(
  keyed: Map<unknown, unknown> | Set<unknown>,
  keys: unknown[],
  byIdentity: boolean,
): void {
  const held = [...keyed.keys()];
  const isSame = held.length === keys.length && held.every((key, at) => key === keys[at]);
  if (!isSame || byIdentity !== isByIdentity(keyed)) keyed.clear();
  setByIdentity(keyed, byIdentity);
}

/** Ruby's `compare_by_identity`. */
export function switchToIdentity<Target extends object>(keyed: Target): Target {
  if (!isByIdentity(keyed)) refuseDuringPass(keyed, "compareByIdentity");
  return setByIdentity(keyed, true);
}
