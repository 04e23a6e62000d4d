import { setOf } from "../../../algorithms/results.js";
import { checkArity, refuseAsync } from "../../../values/conversion.js";
import { type Block, isFunction, isTruthy } from "../../../values/guards.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import { ownMember } from "../../install.js";
import type { HashSet } from "../hash-set.js";
import { type AnySet, blankByValue } from "../storage.js";
import { classifying } from "./classify.js";

declare module "../signatures.js" {
  interface HashSetMethods<T> {
    /**
     * A set of subsets: of the members with one answer of the block; or, if that declares two
     * parameters, of those that it links both ways.
     * @example
     * new HashSet([1, 2, 9]).divide((a, b) => Math.abs(a - b) === 1); // => Set[Set[1, 2], Set[9]]
     */
    divide(): Enumerator<T, HashSet<HashSet<T>>>;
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

const divideByKey = ownMember(
  "divide",
  classifying((classes) => setOf(classes.values())),
);

export function divide<T>(this: HashSet<T>): Enumerator<T, HashSet<HashSet<T>>>;
export function divide<T>(
  this: HashSet<T>,
  block: (member: T, other: T) => unknown,
): HashSet<HashSet<T>>;
export function divide<T>(
  this: HashSet<T>,
  ...args: [block?: (member: T, other: T) => unknown]
): unknown {
  checkArity("divide", args.length, 0, 1);
  const block: unknown = args[0];
  // The one place where a block's length counts: Ruby has no other way to tell the two forms.
  if (!isFunction(block) || block.length !== 2) return divideByKey.apply(this, args);
  refuseAsync(block, "divide");
  return linkedGroups(this, block);
}
