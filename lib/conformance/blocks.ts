import { compare } from "../index.js";
import { type Block, isObject } from "../values/guards.js";
import type { Speller } from "./code.js";
import type { Likeness } from "./likeness.js";

/** A block to try, with the code that a reader can run in its place. */
export interface TrialBlock {
  readonly code: () => string;
  readonly run: Block;
  /** How often and in what order a comparator is called is the method's own business. */
  readonly isComparator?: boolean;
  /** It tests how an odd result is read, which does not depend on the elements. */
  readonly isEdge?: boolean;
}

/** Stands for a block whose arguments are what matters. */
export const VISIT: TrialBlock = { code: () => "() => {}", run: () => undefined };

type Family =
  "predicates" | "numbers" | "keys" | "mappings" | "comparators" | "neighbours" | "folds";

/**
 * The blocks for a collection. They go by an element's position among the different ones, so that they
 * suit any kind of element, and tie on some that differ.
 */
export function blocksFor(
  different: readonly unknown[],
  isAlike: Likeness,
  spell: Speller,
): Record<Family, TrialBlock[]> {
  const at = (element: unknown): number => {
    const position = different.indexOf(element);
    return position >= 0 ? position : different.findIndex((one) => isAlike(one, element));
  };
  const positionCode = (name: string): string => {
    const isByContent = different.some(
      (one) => isObject(one) && !spell(one).startsWith("elements["),
    );
    return isByContent
      ? `from(${spell(different)}).findIndex(${name})`
      : `${spell(different)}.indexOf(${name})`;
  };
  const block = (code: string, run: Block): TrialBlock => ({
    code: () => code.replace(/\bat\((\w)\)/g, (_, name: string) => positionCode(name)),
    run,
  });

  const giving = (code: string, result: unknown): TrialBlock => ({
    ...block(`() => ${code}`, () => result),
    isEdge: true,
  });
  const givesNil = giving("undefined", undefined);
  const givesZero = giving("0", 0);
  const itself = block("(x) => x", (x) => x);
  // Where two numbers differ in length, their order as text is the wrong one.
  const numbers = [
    block("(x) => at(x) % 2", (x) => at(x) % 2),
    block("(x) => 10 - at(x)", (x) => 10 - at(x)),
    block("(x) => -1 - at(x)", (x) => -1 - at(x)),
    givesZero,
    givesNil,
    itself,
  ];
  return {
    predicates: [
      block("() => true", () => true),
      block("() => false", () => false),
      givesZero,
      giving('""', ""),
      givesNil,
      giving("null", null),
      block("(x) => at(x) === 0", (x) => at(x) === 0),
      block("(x) => at(x) % 2 === 1", (x) => at(x) % 2 === 1),
    ],
    numbers,
    keys: [
      ...numbers,
      block('(x) => (at(x) % 2 ? "B" : "a")', (x) => (at(x) % 2 ? "B" : "a")),
      block("(x) => [10 - (at(x) % 2)]", (x) => [10 - (at(x) % 2)]),
    ],
    mappings: [
      block("(x) => [x, at(x)]", (x) => [x, at(x)]),
      block("(x) => [at(x) % 2, [x]]", (x) => [at(x) % 2, [x]]),
      givesNil,
      itself,
    ],
    comparators: [
      givesZero,
      block("(a, b) => at(b) - at(a)", (a, b) => at(b) - at(a)),
      block("(a, b) => (at(a) % 2) - (at(b) % 2)", (a, b) => (at(a) % 2) - (at(b) % 2)),
      block("(a, b) => compare(b, a)", (a, b) => compare(b, a)),
      givesNil,
    ].map((comparator) => ({ ...comparator, isComparator: true })),
    neighbours: [block("(a, b) => at(a) < at(b)", (a, b) => at(a) < at(b)), givesZero, givesNil],
    folds: [block("(memo, x) => [memo, x].flat()", (memo, x) => [memo, x].flat()), givesNil],
  };
}
