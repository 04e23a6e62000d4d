import { Buckets } from "../algorithms/buckets.js";
import type { Hash } from "../collections/hash/hash.js";
import { fold } from "../pass/fold.js";
import { forEachAnswer } from "../pass/for-each-answer.js";
import type { Flavor, Gives, Yielding } from "../signatures/flavor.js";
import { wrongType } from "../values/conversion.js";
import { keyResolver } from "../values/equality.js";
import { isInteger, isMap, isPlainObject } from "../values/guards.js";
import { OPTIONAL } from "./shared/arguments.js";
import { query } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Counts the occurrences of each element, into a Hash from element to frequency. For lodash's
     * `countBy`, map to the key first. Given a Hash of counts, it adds to those.
     * @example
     * const votes = from([
     *   { choice: "tea" },
     *   { choice: "coffee" },
     *   { choice: "tea" },
     * ]);
     * votes.map((vote) => vote.choice).tally(); // => {"tea" => 2, "coffee" => 1}
     * from("aba").tally(); // => {"a" => 2, "b" => 1}
     */
    tally(): Gives<F, Hash<T, number>>;
    tally<Counts extends Map<T, number>>(counts: Counts): Gives<F, Counts>;
    tally(
      this: Yielding<F, string>,
      counts: Record<string, number>,
    ): Gives<F, Record<string, number>>;
  }
}

interface Counter {
  count: number;
}

const newCounter = (): Counter => ({ count: 0 });

const countEach = fold<Buckets<Counter>>({
  loop(items, source, _, counters) {
    if (items) for (let at = 0; at < items.length; at++) counters.at(items[at]).count++;
    else for (const element of source) counters.at(element).count++;
    return counters;
  },
  finish({ hash }) {
    // Map's own `set`, because these very keys are in the Hash already.
    hash.forEach((counter, key) => Map.prototype.set.call(hash, key, (counter as Counter).count));
    return hash;
  },
});

function incremented(count: unknown): number | bigint {
  if (!isInteger(count)) throw wrongType(count, "an integer count");
  return typeof count === "bigint" ? count + 1n : count + 1;
}

function countInObject(counts: Record<string, unknown>, element: unknown): void {
  if (typeof element !== "string") throw wrongType(element, "a string to count in a plain object");
  const value = Object.hasOwn(counts, element) ? incremented(counts[element]) : 1;
  // Assignment would take "__proto__" for the prototype.
  const property = { value, writable: true, enumerable: true, configurable: true };
  Object.defineProperty(counts, element, property);
}

/** Gives a function that adds an element to the counts that `tally` was given. */
function counterIn(counts: unknown): (element: unknown) => void {
  if (isPlainObject(counts)) return (element) => countInObject(counts, element);
  if (!isMap(counts)) throw wrongType(counts, "a Hash to count in");
  const resolve = keyResolver(counts);
  return (element) => {
    const key = resolve(element, true);
    // `has` first, because the default of a Hash is no count.
    counts.set(key, counts.has(key) ? incremented(counts.get(key)) : 1);
  };
}

export const tally = query(
  (input, _, args) =>
    args.length > 0
      ? forEachAnswer(input, undefined, { onAnswer: counterIn(args[0]), result: () => args[0] })
      : countEach(input, undefined, new Buckets(newCounter)),
  { takes: OPTIONAL },
);
