import { filling } from "../methods/collecting.js";
import { blockQuery, type QueryMethod } from "../methods/shared/method.js";
import { checkArity } from "../values/conversion.js";
import { VALUE_KEYED } from "../values/equality.js";
import { isTruthy } from "../values/guards.js";
import { define } from "../values/members.js";

// What Hash and HashSet have in common. Only the methods that they override from Map and Set touch
// their private fields, since a store's proxy runs those on its target, and all others on itself.

export type Keyed = Map<unknown, unknown> | Set<unknown>;

export const BY_IDENTITY = Symbol();

export function isByIdentity(keyed: object): boolean {
  return (keyed as { [BY_IDENTITY]?: boolean })[BY_IDENTITY] === true;
}

/** Makes a collection compare its keys as another does. */
export function compareKeysLike<Target extends object>(model: object, target: Target): Target {
  if (isByIdentity(model) !== isByIdentity(target)) {
    define(target, { [BY_IDENTITY]: isByIdentity(model) });
  }
  return target;
}

function include(this: Keyed, ...args: unknown[]): boolean {
  checkArity("include", args.length, 1, 1);
  return this.has(args[0]);
}

export const keyedMembers: ThisType<Keyed> & object = {
  [VALUE_KEYED]: true,
  include,
  member: include,
  empty(): boolean {
    return this.size === 0;
  },
  compareByIdentity(): Keyed {
    return compareKeysLike({ [BY_IDENTITY]: true }, this);
  },
  isCompareByIdentity(): boolean {
    return isByIdentity(this);
  },
};

/** The methods that remove, in place, what the block accepts or refuses. */
export function pruning(keyOf: (element: unknown) => unknown): Record<string, QueryMethod> {
  const removing = (verdict: boolean, tellsChange: boolean): QueryMethod =>
    blockQuery((input, block, _, keyed: Keyed) => {
      const { size } = keyed;
      return filling(
        input,
        block,
        (answer, element) => isTruthy(answer) === verdict && keyed.delete(keyOf(element)),
        () => (tellsChange && keyed.size === size ? undefined : keyed),
      );
    });
  return inPlaceFilters(removing);
}

/** Ruby's five names. Those with a `!` give nil where they change nothing. */
export function inPlaceFilters(
  removing: (verdict: boolean, tellsChange: boolean) => QueryMethod,
): Record<string, QueryMethod> {
  return {
    deleteIf: removing(true, false),
    keepIf: removing(false, false),
    rejectInPlace: removing(true, true),
    selectInPlace: removing(false, true),
    filterInPlace: removing(false, true),
  };
}
