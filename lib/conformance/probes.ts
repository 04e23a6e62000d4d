import { compare, from, inspect, List } from "../index.js";
import { type Block, isArray, isPlainObject } from "../values/guards.js";

/** One way to call a method. */
export interface Probe {
  readonly args: readonly unknown[];
  readonly block?: Block;
  /** How the block reads in a report. */
  readonly label?: string;
}

const MOST_VALUES = 40;

/** Values of an element's own kind that lie near it, and an equal copy where there is one. */
function neighboursOf(element: unknown): unknown[] {
  if (typeof element === "number") return [element - 1, element + 0.5, element + 1];
  if (typeof element === "bigint") return [element - 1n, element + 1n];
  if (typeof element === "string") return [`${element}~`, element.slice(1), element.toUpperCase()];
  if (isArray(element)) return [[...element], [...element, ...element]];
  return isPlainObject(element) ? [{ ...element }] : [];
}

/** Stands for a block whose arguments are what matters. */
export const VISIT: Block = () => undefined;

const BARE: Probe[] = [{ args: [] }];

function withBlock(label: string, block: Block): Probe[] {
  return [{ args: [], block, label }];
}

function withArgument(values: readonly unknown[], forms: Probe[] = BARE): Probe[] {
  return values.flatMap((value) => forms.map((form) => ({ ...form, args: [value, ...form.args] })));
}

/** The calls to try for each of Enumerable's methods, given the elements. */
export function probesFor(elements: readonly unknown[]): Map<string, Probe[]> {
  const count = elements.length;
  const some =
    count > MOST_VALUES
      ? [...elements.slice(0, MOST_VALUES / 2), ...elements.slice(-MOST_VALUES / 2)]
      : elements;
  const values = [...new Set([...some, ...some.flatMap(neighboursOf)])];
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
    ["include member", withArgument(values)],
    ["count findIndex", [...BARE, ...predicates, ...withArgument(values)]],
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
