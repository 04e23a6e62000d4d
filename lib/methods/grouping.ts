import { Buckets } from "../algorithms/buckets.js";
import { ListBuilder, make, pairOf } from "../algorithms/results.js";
import { fold } from "../pass/fold.js";
import type { Input } from "../pass/pass.js";
import { wrongType } from "../values/conversion.js";
import { keyResolver } from "../values/equality.js";
import { isInteger, isMap, isPlainObject, isTruthy } from "../values/guards.js";
import { isUnset, UNSET } from "../values/markers.js";
import { filling } from "./collecting.js";
import { OPTIONAL } from "./shared/arguments.js";
import { blockQuery, type Methods, query } from "./shared/method.js";

/** It has room for one, since many groups get no more. */
function newGroup(): unknown[] {
  const group = make.list(1);
  group[0] = UNSET;
  return group;
}

function join(group: unknown[], element: unknown): void {
  const { length } = group;
  if (length === 1 && isUnset(group[0])) group[0] = element;
  else group[length] = element;
}

const groupingAll = fold<Buckets<unknown[]>>({
  loop: (items, source, keyOf, groups) => {
    if (items) {
      for (let at = 0; at < items.length; at++) {
        const element = items[at];
        join(groups.at(keyOf(element)), element);
      }
    } else {
      for (const element of source) {
        join(groups.at(keyOf(element)), element);
      }
    }
    return groups;
  },
  finish: ({ hash }) => hash,
});

const partitioning = fold<ListBuilder[]>({
  loop: (items, source, test, sides) => {
    if (items) {
      for (let at = 0; at < items.length; at++) {
        const element = items[at];
        sides[isTruthy(test(element)) ? 0 : 1].add(element);
      }
    } else {
      for (const element of source) {
        sides[isTruthy(test(element)) ? 0 : 1].add(element);
      }
    }
    return sides;
  },
  finish: (sides) => pairOf(sides[0].list(), sides[1].list()),
});

interface Counted {
  count: number;
}

const newCounter = (): Counted => ({ count: 0 });

function hashOfCounts({ hash }: Buckets<Counted>): unknown {
  // Map's own `set`, because these very keys are in the Hash already.
  hash.forEach((counter, key) => Map.prototype.set.call(hash, key, (counter as Counted).count));
  return hash;
}

const tallying = fold<Buckets<Counted>>({
  loop: (items, source, _, counters) => {
    if (items) {
      for (let at = 0; at < items.length; at++) {
        counters.at(items[at]).count++;
      }
    } else {
      for (const element of source) {
        counters.at(element).count++;
      }
    }
    return counters;
  },
  finish: hashOfCounts,
});

function incremented(count: unknown): number | bigint {
  if (!isInteger(count)) throw wrongType(count, "an integer count");
  return typeof count === "bigint" ? count + 1n : count + 1;
}

function countInMap(counts: Map<unknown, unknown>, element: unknown): void {
  // `has` first, because the default of a Hash is no count.
  counts.set(element, counts.has(element) ? incremented(counts.get(element)) : 1);
}

function countInObject(counts: Record<string, unknown>, element: unknown): void {
  if (typeof element !== "string") throw wrongType(element, "a string to count in a plain object");
  const value = Object.hasOwn(counts, element) ? incremented(counts[element]) : 1;
  // Assignment would take "__proto__" for the prototype.
  const property = { value, writable: true, enumerable: true, configurable: true };
  Object.defineProperty(counts, element, property);
}

function tallyingIn(input: Input, counts: unknown): unknown {
  const result = (): unknown => counts;
  if (isPlainObject(counts)) {
    return filling(input, undefined, (key) => countInObject(counts, key), result);
  }
  if (!isMap(counts)) throw wrongType(counts, "a Hash to count in");
  const resolve = keyResolver(counts);
  return filling(input, undefined, (key) => countInMap(counts, resolve(key, true)), result);
}

export const grouping = {
  groupBy: blockQuery((input, block) => groupingAll(input, block, new Buckets(newGroup))),
  partition: blockQuery((input, block) =>
    partitioning(input, block, [new ListBuilder(), new ListBuilder()]),
  ),
  tally: query(
    (input, _, args) =>
      args.length > 0
        ? tallyingIn(input, args[0])
        : tallying(input, undefined, new Buckets(newCounter)),
    { takes: OPTIONAL },
  ),
} satisfies Methods;
