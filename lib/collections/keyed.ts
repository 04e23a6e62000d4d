import { blockQuery, type QueryMethod } from "../methods/shared/method.js";
import { forEachAnswer } from "../pass/for-each-answer.js";
import { isTruthy } from "../values/guards.js";
import { define } from "../values/members.js";
import type { Removal } from "./removal.js";

// What Hash and HashSet have in common. Only the methods that they override from Map and Set touch
// their private fields, since a store's proxy runs those on its target, and all others on itself.

const BY_IDENTITY = Symbol();

export function isByIdentity(keyed: object): boolean {
  return (keyed as { [BY_IDENTITY]?: boolean })[BY_IDENTITY] === true;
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
        if (isTruthy(answer) === removal.removesAccepted) keyed.delete(keyIn(element));
      },
      result: () => (removal.isNilIfUnchanged && keyed.size === size ? undefined : keyed),
    });
  });
}
