import { toPair, wrongType } from "../values/conversion.js";
import { keyResolver } from "../values/equality.js";
import { type Block, isInteger, isMap, isPlainObject, isTruthy } from "../values/kinds.js";
import { Groups, Tally } from "./buckets.js";
import { append, listOf, make } from "./makers.js";
import { FORWARDS, type Method, type Methods, OPTIONAL, withBlock } from "./method.js";
import { collecting, Step } from "./step.js";

/** A last step that fills `result` from each element and its answer. */
export function filling<Result>(
  block: Block | undefined,
  result: Result,
  fill: (result: Result, answer: unknown, element: unknown) => unknown,
): Step[] {
  return [
    new Step(
      block,
      (element, answer) => fill(result, answer, element),
      () => result,
    ),
  ];
}

function gathering(block: Block | undefined, gatherer: Groups | Tally): Step {
  return new Step(
    block,
    (element, key) => gatherer.add(element, key),
    () => gatherer.result(),
  );
}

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

const toA: Method = { ...FORWARDS, fold: () => [collecting()] };

export const grouping = {
  toA,
  entries: toA,
  toArray: {
    fold: () => filling<unknown[]>(undefined, [], (array, element) => array.push(element)),
  },
  toSet: { fold: (block) => filling(block, make.set(), (set, member) => set.add(member)) },
  toH: {
    fold: (block) =>
      filling(block, make.hash(), (hash, answer) => {
        const [key, value] = toPair(answer);
        hash.set(key, value);
      }),
  },
  groupBy: withBlock((block) => [gathering(block, new Groups())]),
  partition: withBlock((block) =>
    filling(block, listOf([make.list(0), make.list(0)]), (sides, answer, element) =>
      append(sides[isTruthy(answer) ? 0 : 1], element),
    ),
  ),
  tally: {
    arity: OPTIONAL,
    fold(_, { args: [counts], args }) {
      if (args.length === 0) return [gathering(undefined, new Tally())];
      if (isPlainObject(counts)) return filling(undefined, counts, countInObject);
      if (!isMap(counts)) throw wrongType(counts, "a Hash to count in");
      const resolve = keyResolver(counts);
      return filling(undefined, counts, (_, element) => countInMap(counts, resolve(element, true)));
    },
  },
} satisfies Methods;
