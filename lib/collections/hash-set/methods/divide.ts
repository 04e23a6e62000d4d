import { setOf } from "../../../algorithms/results.js";
import { blockQuery } from "../../../methods/shared/method.js";
import { type Block, isTruthy } from "../../../values/guards.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import type { HashSet } from "../hash-set.js";
import { type AnySet, blankByValue } from "../storage.js";
import { classified } from "./classify.js";

declare module "../signatures.js" {
  interface HashSetMethods<T> {
    /**
     * Divides the members into a set of subsets, by the key that the function returns. If the
     * function declares two parameters, it says whether one member links to another, and members
     * that reach each other stay together.
     * @example
     * new HashSet([1, 2, 9]).divide((a, b) => Math.abs(a - b) === 1); // => Set[Set[1, 2], Set[9]]
     */
    divide(): Enumerator<T, HashSet<HashSet<T>>> & {
      each(block: (member: T, other: T) => unknown): HashSet<HashSet<T>>;
    };
    divide(block: (member: T, other: T) => unknown): HashSet<HashSet<T>>;
  }
}

/** The groups of members that are linked by a relation that holds both ways. */
function linkedGroups(set: AnySet, relates: Block): AnySet {
  const members = [...set];
  const parents = members.map((_, at) => at);
  const rootOf = (start: number): number => {
    let at = start;
    while (parents[at] !== at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  };
  members.forEach((one, at) => {
    for (let next = at + 1; next < members.length; next++) {
      const other = members[next];
      if (isTruthy(relates(one, other)) && isTruthy(relates(other, one))) {
        parents[rootOf(next)] = rootOf(at);
      }
    }
  });
  const groups = new Map<number, AnySet>();
  members.forEach((member, at) => {
    const root = rootOf(at);
    groups.set(root, (groups.get(root) ?? blankByValue(set)).add(member));
  });
  return setOf(groups.values());
}

export const divide = blockQuery((input, block, _, set: AnySet) =>
  // The one place where a block's length counts: Ruby has no other way to tell the two forms.
  block.length === 2
    ? linkedGroups(set, block)
    : classified(input, block, set, (classes) => setOf(classes.values())),
);
