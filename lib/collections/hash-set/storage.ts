import { indexKeys } from "../../values/equality.js";
import type { KeyIndex } from "../../values/keys.js";
import { blankCopy } from "../install.js";
import { compareKeysLike, isByIdentity } from "../keyed.js";

export type AnySet = Set<unknown>;

/** Set, with value members. `hash-set.ts` gives it Ruby's methods. */
export const HashSetClass: { new (members?: Iterable<unknown> | null): AnySet; prototype: AnySet } =
  class HashSet extends Set<unknown> {
    /** Made at the first member that needs it. */
    #index: KeyIndex | undefined;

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
      this.#index = undefined;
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

/** A set of the same class as `model` that compares as it does, with these members. */
export function setLike(model: AnySet, members: Iterable<unknown> = []): AnySet {
  const set = compareKeysLike(model, blankCopy(HashSetClass, model));
  const { add, clear } = HashSetClass.prototype;
  clear.call(set);
  for (const member of members) add.call(set, member);
  return set;
}
