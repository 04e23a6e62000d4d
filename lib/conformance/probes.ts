import { Hash, List, range } from "../index.js";
import { isNil, isNumeric } from "../values/guards.js";
import { blocksFor, type TrialBlock, VISIT } from "./blocks.js";
import type { Speller } from "./code.js";
import { differentAmong, likenessAmong } from "./likeness.js";
import type { Mode } from "./mode.js";
import { imitationsOf, neighboursOf } from "./neighbours.js";

/** An argument is made anew for each call, since a method may change it. */
interface Argument {
  readonly code: () => string;
  readonly make: () => unknown;
}

/** One way to call a method. */
export interface Probe {
  readonly args: readonly Argument[];
  readonly block?: TrialBlock;
  /** Its argument is not of the elements' kind, or lacks their private fields, so the class may refuse it. */
  readonly mayBeRefused?: boolean;
  /** It leaves out the block, for which only a class with the mixin has an Enumerator to give. */
  readonly lacksBlock?: boolean;
}

export function codeOfCall(mode: Mode, name: string, { args, block }: Probe): string {
  const codes = args.map(({ code }) => code());
  if (block) {
    codes.push(mode.isAsync && !block.isComparator ? `async ${block.code()}` : block.code());
  }
  return `${name}(${codes.join(", ")})`;
}

const MOST_VALUES = 40;
/** A fold that gathers the elements takes quadratic time. */
const MOST_FOLDED = 300;

const BARE: Probe[] = [{ args: [] }];
const NO_BLOCK: Probe[] = [{ args: [], lacksBlock: true }];

const withBlocks = (blocks: TrialBlock[]): Probe[] => blocks.map((block) => ({ args: [], block }));

function prepending(argument: Argument, forms: Probe[]): Probe[] {
  return forms.map((form) => ({ ...form, args: [argument, ...form.args] }));
}

const withCode = (code: string, make: () => unknown, forms = BARE): Probe[] =>
  prepending({ code: () => code, make }, forms);

/** The elements at both ends, where there are many. */
export function someOf(elements: readonly unknown[]): readonly unknown[] {
  if (elements.length <= MOST_VALUES) return elements;
  return [...elements.slice(0, MOST_VALUES / 2), ...elements.slice(-MOST_VALUES / 2)];
}

/**
 * The calls to try for each of Enumerable's methods, given the elements and other values to look for.
 * @param isBrief Leaves out the calls that test how nil, a wrong count or a strange value is read.
 */
export function probesFor(
  elements: readonly unknown[],
  others: readonly unknown[],
  spell: Speller,
  isBrief = false,
): (name: string) => Probe[] {
  const count = elements.length;
  const isAlike = likenessAmong(someOf(elements));
  const some = differentAmong(someOf(elements), isAlike);
  const blocks = blocksFor(some, isAlike, spell);
  const [predicates, numbers, keys, mappings, comparators, neighbours] = (
    ["predicates", "numbers", "keys", "mappings", "comparators", "neighbours"] as const
  ).map((family) => withBlocks(blocks[family].filter(({ isEdge }) => !(isBrief && isEdge))));
  const folds = withBlocks(blocks.folds.slice(count > MOST_FOLDED ? 1 : 0));
  const visits = [...NO_BLOCK, ...withBlocks([VISIT])];

  const edges = <T>(all: T[]): T[] => (isBrief ? [] : all);
  const withEach = (values: Iterable<unknown>, forms = BARE): Probe[] =>
    [...new Set(values)].flatMap((value) =>
      prepending({ code: () => spell(value), make: () => value }, forms),
    );
  const refusable = (probes: Probe[]): Probe[] =>
    probes.map((probe) => ({ ...probe, mayBeRefused: true }));
  const values = [some, others].flatMap((all) => [...all, ...edges(all.flatMap(neighboursOf))]);
  const nils = values.some(isNil) ? withEach([undefined, null]) : refusable(withEach([undefined]));
  const searches = (): Probe[] => [
    ...withEach(values),
    ...edges(nils),
    ...refusable(withEach(edges(some.slice(0, 4)).flatMap((one) => imitationsOf(one, elements)))),
  ];
  const counts = [1, 2, Math.max(count - 1, 0), count, count + 1, ...edges([0, -1, undefined])];
  const patterns = (): Probe[] => [
    ...withEach([...values.slice(0, 4), Number, String]),
    ...edges(nils),
    ...withCode("/[a-m]/", () => /[a-m]/),
    ...withCode("range(1, null)", () => range(1, null)),
  ];
  const operators = withEach(values.every(isNumeric) ? ["+", "*"] : ["+"]);

  const table: Record<string, () => Probe[]> = {
    "toA entries toArray compact lazy toEnum enumFor": () => BARE,
    tally: () => [...BARE, ...withCode("new Hash([[0, 1]])", () => new Hash([[0, 1]]))],
    "include member": searches,
    count: () => [...BARE, ...predicates, ...searches()],
    findIndex: () => [...NO_BLOCK, ...predicates, ...searches()],
    first: () => [...BARE, ...withEach(counts)],
    "take drop": () => withEach(counts),
    "min max": () => [
      ...BARE,
      ...comparators,
      ...withEach(counts),
      ...withEach([2, count], comparators),
    ],
    "minBy maxBy": () => [
      ...NO_BLOCK,
      ...keys,
      ...withEach(counts, keys.slice(0, 2)),
      ...withEach([2], keys.slice(2)),
    ],
    "sort minmax": () => [...BARE, ...comparators],
    "uniq toSet": () => [...BARE, ...keys],
    "sortBy minmaxBy groupBy chunk": () => [...NO_BLOCK, ...keys],
    "map collect flatMap collectConcat": () => [...NO_BLOCK, ...mappings],
    toH: () => [...BARE, ...mappings],
    sum: () => [
      ...BARE,
      ...numbers,
      ...withEach([10], [...BARE, ...numbers]),
      ...withEach(["", undefined]),
    ],
    "inject reduce": () => [
      ...folds,
      ...withEach([0, ...edges([undefined, false, "a", "+"])], folds),
      ...operators,
      ...withEach([10, 0], operators),
    ],
    "select filter findAll reject filterMap partition takeWhile dropWhile": () => [
      ...NO_BLOCK,
      ...predicates,
    ],
    "find detect": () => [
      ...NO_BLOCK,
      ...predicates,
      ...withCode('() => "none"', () => () => "none", predicates.slice(0, 2)),
    ],
    "all any none one": () => [...BARE, ...predicates, ...patterns()],
    "grep grepV": () => [...patterns(), ...withEach([Number, String], numbers)],
    "sliceBefore sliceAfter": () => [...predicates, ...patterns()],
    "chunkWhile sliceWhen": () => neighbours,
    "eachSlice eachCons": () => withEach([2, 3, count, ...edges([0, 1, undefined])], visits),
    cycle: () => [...NO_BLOCK, ...withEach([2, ...edges([0, 1, 3, -1])], visits)],
    "eachEntry reverseEach eachWithIndex": () => visits,
    withIndex: () => [...visits, ...withEach([1, undefined], visits)],
    forEach: () => visits.slice(1),
    eachWithObject: () => withEach(["memo", undefined], visits),
    "zip chain": () => [
      ...BARE,
      ...withEach([List.of(1, 2)]),
      ...withEach([List.of()], withEach([List.of(1)])),
    ],
  };
  return (name) =>
    Object.entries(table).flatMap(([names, probes]) =>
      names.split(" ").includes(name) ? probes() : [],
    );
}
