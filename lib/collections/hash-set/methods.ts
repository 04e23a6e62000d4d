import { joinNested } from "../../algorithms/nested-arrays.js";
import { make, setOf } from "../../algorithms/results.js";
import { filling } from "../../methods/collecting.js";
import { blockQuery, type QueryMethod } from "../../methods/shared/method.js";
import { refuseAsync } from "../../values/conversion.js";
import { ArgumentError } from "../../values/errors.js";
import { type Block, isFunction, isSet, isTruthy } from "../../values/guards.js";
import { checkDepth } from "../../values/nesting.js";
import { checked, ownMembers } from "../install.js";
import { compareKeysLike, pruning } from "../keyed.js";
import { adding, elementsOf } from "./algebra.js";
import { type AnySet, setLike } from "./storage.js";

function refill(set: AnySet, members: Iterable<unknown>, model: object = set): AnySet {
  const held = [...members];
  set.clear();
  return adding(compareKeysLike(model, set), held);
}

/** As in Ruby, a set that is made of another's parts goes back to comparing by value. */
const blankByValue = (set: AnySet): AnySet => compareKeysLike({}, setLike(set));

function flatten(set: AnySet, flat = blankByValue(set), path: AnySet[] = []): AnySet {
  if (path.includes(set)) throw new ArgumentError("cannot flatten a set that holds itself");
  checkDepth(path.push(set));
  for (const member of set) {
    if (isSet(member)) flatten(member, flat, path);
    else flat.add(member);
  }
  path.pop();
  return flat;
}

function classifying(finish: (classes: Map<unknown, unknown>) => unknown): QueryMethod {
  return blockQuery((input, block, _, set: AnySet) => {
    const classes = make.hash();
    const classify = (key: unknown, member: unknown): unknown =>
      ((classes.has(key) ? classes : classes.set(key, blankByValue(set))).get(key) as AnySet).add(
        member,
      );
    return filling(input, block, classify, () => finish(classes));
  });
}

/** The groups of members that are linked by a relation that holds both ways. */
function components(set: AnySet, relates: Block): AnySet {
  const members = [...set];
  const roots = members.map((_, at) => at);
  const rootOf = (at: number): number => {
    while (roots[at] !== at) at = roots[at] = roots[roots[at]];
    return at;
  };
  members.forEach((one, at) => {
    for (let next = at + 1; next < members.length; next++) {
      const other = members[next];
      if (isTruthy(relates(one, other)) && isTruthy(relates(other, one))) {
        roots[rootOf(next)] = rootOf(at);
      }
    }
  });
  const groups = new Map<number, AnySet>();
  members.forEach((member, at) =>
    groups.set(rootOf(at), (groups.get(rootOf(at)) ?? blankByValue(set)).add(member)),
  );
  return setOf(groups.values());
}

const mapInPlace = blockQuery((input, block, _, set: AnySet) => {
  const answers: unknown[] = [];
  return filling(
    input,
    block,
    (answer) => answers.push(answer),
    () => refill(set, answers, {}),
  );
});

const { divide, ...blockMembers } = ownMembers({
  ...pruning((member) => member),
  mapInPlace,
  collectInPlace: mapInPlace,
  classify: classifying((classes) => classes),
  divide: classifying((classes) => setOf(classes.values())),
});

export const methods = [
  blockMembers,
  checked<AnySet>(0, 0, {
    clone: (set) => setLike(set, set),
    reset: (set) => refill(set, set),
    flatten: (set) => flatten(set),
    flattenInPlace: (set) => ([...set].some(isSet) ? refill(set, flatten(set), {}) : undefined),
  }),
  checked<AnySet>(0, 1, {
    join: (set, separator) => joinNested([...set], separator),
    divide(set, ...args) {
      const [block] = args;
      // The one place where a block's length counts: Ruby has no other way to tell the two forms.
      if (!isFunction(block) || block.length !== 2) return divide.apply(set, args);
      refuseAsync(block, "divide");
      return components(set, block);
    },
  }),
  checked<AnySet>(1, 1, {
    tryAdd: (set, member) => (set.has(member) ? undefined : set.add(member)),
    tryDelete: (set, member) => (set.delete(member) ? set : undefined),
    replace: (set, other) => refill(set, elementsOf(other), isSet(other) ? other : set),
  }),
];
