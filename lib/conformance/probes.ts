import { compare, from, inspect, List } from "../index.js";
import type { Block } from "../values/guards.js";
import { imitationsOf, neighboursOf } from "./neighbours.js";

/** One way to call a method. */
export interface Probe {
  readonly args: readonly unknown[];
  readonly block?: Block;
  /** How the block reads in a report. */
  readonly label?: string;
  /** Its argument lacks any private field, so a TypeError from the call proves nothing. */
  readonly isImitation?: boolean;
}

const MOST_VALUES = 40;

/** Stands for a block whose arguments are what matters. */
export const VISIT: Block = () => undefined;

const BARE: Probe[] = [{ args: [] }];

function withBlock(label: string, block: Block): Probe[] {
  return [{ args: [], block, label }];
}

function withArgument(values: readonly unknown[], forms: Probe[] = BARE): Probe[] {
  return values.flatMap((value) => forms.map((form) => ({ ...form, args: [value, ...form.args] })));
}

/** The elements at both ends, where there are many. */
export function someOf(elements: readonly unknown[]): readonly unknown[] {
  if (elements.length <= MOST_VALUES) return elements;
  return [...elements.slice(0, MOST_VALUES / 2), ...elements.slice(-MOST_VALUES / 2)];
}

/** The calls to try for each of Enumerable's methods, given the elements and other values to look for. */
export function probesFor(
  elements: readonly unknown[],
  others: readonly unknown[],
): Map<string, Probe[]> {
  const count = elements.length;
  const some = someOf(elements);
  const values = [
    ...new Set([
      ...some,
      ...some.flatMap(neighboursOf),
      ...others,
      ...others.flatMap(neighboursOf),
    ]),
  ];
  const imitations = some
    .slice(0, 4)
    .flatMap((element) => imitationsOf(element, elements))
    .map((value) => ({ args: [value], isImitation: true }));
  const searches = [...withArgument(values), ...imitations];
  const counts = from([0, 1, 2, count, count + 1, -1]).uniq();

  // Blocks go by the text of an element, so that they suit any element and any order of calls.
  const weight = (element: unknown): number =>
    from(inspect(element)).sum((letter) => letter.charCodeAt(0));
  const predicates = [
    ...withBlock("() => true", () => true),
    ...withBlock("() => false", () => false),
    ...withBlock("() => 0", () => 0),
    ...withBlock("x => isOdd(weight(x))", (element) => weight(element) % 2 === 1),
  ];
  const keys = withBlock("x => weight(x) % 3", (element) => weight(element) % 3);
  const pairs = withBlock("x => [x, weight(x)]", (element) => [element, weight(element)]);
  const comparators = [
    ...withBlock("(a, b) => weight(b) - weight(a)", (left, right) => weight(right) - weight(left)),
    ...withBlock("(a, b) => compare(b, a)", (left, right) => compare(right, left)),
  ];
  const neighbours = withBlock(
    "(a, b) => weight(a) < weight(b)",
    (left, right) => weight(left) < weight(right),
  );
  const folds = withBlock("(memo, x) => [memo, x]", (memo, element) => [memo, element]);
  const visits = [...BARE, ...withBlock("visit", VISIT)];
  const patterns = withArgument([...values.slice(0, 4), Number, String]);

  const table: [names: string, probes: Probe[]][] = [
    ["toA entries toArray compact tally lazy toEnum enumFor", BARE],
    ["include member", searches],
    ["count findIndex", [...BARE, ...predicates, ...searches]],
    ["first", [...BARE, ...withArgument(counts)]],
    ["take drop", withArgument(counts)],
    ["min max", [...BARE, ...comparators, ...withArgument(counts, [...BARE, ...comparators])]],
    ["minBy maxBy", [...BARE, ...keys, ...withArgument(counts, keys)]],
    ["sort minmax", [...BARE, ...comparators]],
    ["sortBy minmaxBy groupBy uniq toSet chunk", [...BARE, ...keys]],
    ["map collect flatMap collectConcat toH", [...BARE, ...pairs]],
    ["sum", [...BARE, ...keys, ...withArgument([10], [...BARE, ...keys])]],
    [
      "inject reduce",
      [
        ...withArgument(["+"]),
        ...(count <= MOST_VALUES ? [...folds, ...withArgument([0], folds)] : []),
        { args: [10, "+"] },
      ],
    ],
    [
      "select filter findAll reject filterMap partition takeWhile dropWhile find detect",
      [...BARE, ...predicates],
    ],
    ["all any none one", [...BARE, ...predicates, ...patterns]],
    ["grep grepV", [...patterns, ...withArgument([Number, String], keys)]],
    ["sliceBefore sliceAfter", [...predicates, ...patterns]],
    ["chunkWhile sliceWhen", neighbours],
    ["eachSlice eachCons cycle", withArgument([0, 1, 2, 3], visits)],
    ["eachEntry reverseEach eachWithIndex", visits],
    ["withIndex", [...visits, ...withArgument([1], visits)]],
    ["forEach", visits.slice(1)],
    ["eachWithObject", withArgument(["memo"], visits)],
    ["zip chain", [...BARE, ...withArgument([List.of(1, 2)])]],
  ];
  return new Map(
    table.flatMap(([names, probes]) => names.split(" ").map((name) => [name, probes])),
  );
}
