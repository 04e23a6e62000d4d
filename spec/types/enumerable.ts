import { expectTypeOf } from "expect-type";
import {
  ALONE,
  type Enumerable,
  type Enumerator,
  from,
  type Hash,
  type HashSet,
  type Lazy,
  type List,
  range,
  SEPARATOR,
  type Tuple,
  type Wrapper,
} from "ruby-enumerable";

declare const words: Enumerable<string>;
declare const numbers: Enumerable<number>;
declare const bigints: Enumerable<bigint>;
declare const mixed: Enumerable<string | number | null>;
declare const anything: Enumerable<unknown>;
declare const rows: Enumerable<number[]>;
declare const isString: (value: unknown) => value is string;

declare class Money {
  cents: number;
  plus(other: Money): Money;
  scale(by: number): Money;
}
declare const prices: Enumerable<Money>;

// Folding
expectTypeOf(numbers.inject((a, b) => a + b)).toEqualTypeOf<number | undefined>();
expectTypeOf(numbers.reduce((a, b) => a + b)).toEqualTypeOf<number | undefined>();
expectTypeOf(numbers.inject("*")).toEqualTypeOf<number | undefined>();
expectTypeOf(numbers.reduce("*")).toEqualTypeOf<number | undefined>();
expectTypeOf(words.inject(0, (total, word) => total + word.length)).toEqualTypeOf<number>();
expectTypeOf(words.reduce(0, (total, word) => total + word.length)).toEqualTypeOf<number>();
expectTypeOf(numbers.inject(1, "*")).toEqualTypeOf<number>();
expectTypeOf(numbers.reduce(1, "*")).toEqualTypeOf<number>();
expectTypeOf(bigints.inject(0, "+")).toEqualTypeOf<bigint>();
expectTypeOf(bigints.inject("fdiv")).toEqualTypeOf<number | undefined>();
expectTypeOf(words.inject("", "concat")).toEqualTypeOf<string>();
expectTypeOf(numbers.inject("ab", "*")).toEqualTypeOf<string>();
expectTypeOf(numbers.inject([], "push")).toEqualTypeOf<number[]>();
expectTypeOf(rows.inject("|")).toEqualTypeOf<List<number> | undefined>();
expectTypeOf(prices.inject("+")).toEqualTypeOf<Money | undefined>();
expectTypeOf(numbers.inject(new Money(), "scale")).toEqualTypeOf<Money>();
expectTypeOf(from([true]).inject("&")).toEqualTypeOf<boolean | undefined>();
expectTypeOf(from([new Set([1])]).inject("|")).toEqualTypeOf<Set<number> | undefined>();
expectTypeOf(from([{ a: 1 }]).inject({}, "merge")).toEqualTypeOf<{ a: number }>();
// @ts-expect-error strings cannot be subtracted
words.inject("-");
// @ts-expect-error a number cannot add a string
words.inject(0, "+");
// @ts-expect-error scale takes a number
prices.inject("scale");
// @ts-expect-error the start value comes first
numbers.reduce((a: number, b: number) => a + b, 0);
expectTypeOf(numbers.sum()).toEqualTypeOf<number>();
expectTypeOf(bigints.sum()).toEqualTypeOf<bigint>();
expectTypeOf(from([1, 1n]).sum()).toEqualTypeOf<number | bigint>();
expectTypeOf(words.sum((word) => word.length)).toEqualTypeOf<number>();
expectTypeOf(words.sum(BigInt)).toEqualTypeOf<bigint>();
expectTypeOf(numbers.sum(0.5)).toEqualTypeOf<number>();
expectTypeOf(words.sum("")).toEqualTypeOf<string>();
expectTypeOf(rows.sum([])).toEqualTypeOf<List<number>>();
expectTypeOf(prices.sum(new Money())).toEqualTypeOf<Money>();
expectTypeOf(numbers.sum("", (n) => `${n}`)).toEqualTypeOf<string>();
// @ts-expect-error strings need a start value
words.sum();
// @ts-expect-error the start value must suit the elements
words.sum(0);
// @ts-expect-error the block must give numbers
numbers.sum((n) => `${n}`);
expectTypeOf(words.count()).toEqualTypeOf<number>();
expectTypeOf(words.count("a")).toEqualTypeOf<number>();
expectTypeOf(words.count((word) => word > "a")).toEqualTypeOf<number>();

// Searching
expectTypeOf(words.find((word) => word > "a")).toEqualTypeOf<string | undefined>();
expectTypeOf(words.detect((word) => word > "a")).toEqualTypeOf<string | undefined>();
expectTypeOf(mixed.find(isString)).toEqualTypeOf<string | undefined>();
expectTypeOf(mixed.detect(isString)).toEqualTypeOf<string | undefined>();
expectTypeOf(
  words.find(
    () => 0,
    (word) => word > "a",
  ),
).toEqualTypeOf<string | number>();
expectTypeOf(
  words.detect(
    () => 0,
    (word) => word > "a",
  ),
).toEqualTypeOf<string | number>();
expectTypeOf(mixed.find(() => true, isString)).toEqualTypeOf<string | boolean>();
expectTypeOf(mixed.detect(() => true, isString)).toEqualTypeOf<string | boolean>();
expectTypeOf(words.find(null, (word) => word > "a")).toEqualTypeOf<string | undefined>();
expectTypeOf(words.detect(null, (word) => word > "a")).toEqualTypeOf<string | undefined>();
expectTypeOf(words.find().withIndex((_, i) => i > 0)).toEqualTypeOf<string | undefined>();
expectTypeOf(words.detect().withIndex((_, i) => i > 0)).toEqualTypeOf<string | undefined>();
expectTypeOf(words.findIndex("a")).toEqualTypeOf<number | undefined>();
expectTypeOf(words.findIndex((word) => word > "a")).toEqualTypeOf<number | undefined>();
expectTypeOf(words.findIndex().withIndex((_, i) => i > 0)).toEqualTypeOf<number | undefined>();
expectTypeOf(words.first()).toEqualTypeOf<string | undefined>();
expectTypeOf(words.first(2)).toEqualTypeOf<List<string>>();
expectTypeOf(words.include("a")).toEqualTypeOf<boolean>();
expectTypeOf(words.member("a")).toEqualTypeOf<boolean>();
expectTypeOf(words.all()).toEqualTypeOf<boolean>();
expectTypeOf(words.any()).toEqualTypeOf<boolean>();
expectTypeOf(words.none()).toEqualTypeOf<boolean>();
expectTypeOf(words.one()).toEqualTypeOf<boolean>();
expectTypeOf(words.all((word) => word.match(/a/))).toEqualTypeOf<boolean>();
expectTypeOf(words.any((word) => word.match(/a/))).toEqualTypeOf<boolean>();
expectTypeOf(words.none((word) => word.match(/a/))).toEqualTypeOf<boolean>();
expectTypeOf(words.one((word) => word.match(/a/))).toEqualTypeOf<boolean>();
expectTypeOf(mixed.all(Number)).toEqualTypeOf<boolean>();
expectTypeOf(mixed.any(Number)).toEqualTypeOf<boolean>();
expectTypeOf(mixed.none(Number)).toEqualTypeOf<boolean>();
expectTypeOf(mixed.one(Number)).toEqualTypeOf<boolean>();
// @ts-expect-error 0 is true in Ruby
words.any((word) => word.length);
// @ts-expect-error "" is true in Ruby
words.find((word) => word);
// @ts-expect-error nobody waits for the promise
words.count(async () => true);
// @ts-expect-error no element is a number
words.include(1);

// Filtering
expectTypeOf(words.map((word) => word.length)).toEqualTypeOf<List<number>>();
expectTypeOf(words.collect((word) => word.length)).toEqualTypeOf<List<number>>();
expectTypeOf(words.map().withIndex(1, (word, i) => [word, i] as const)).toEqualTypeOf<
  List<readonly [string, number]>
>();
expectTypeOf(words.collect().withIndex(1, (word, i) => [word, i] as const)).toEqualTypeOf<
  List<readonly [string, number]>
>();
expectTypeOf(words.flatMap((word) => (word > "a" ? [1] : true))).toEqualTypeOf<
  List<number | true>
>();
expectTypeOf(words.collectConcat((word) => (word > "a" ? [1] : true))).toEqualTypeOf<
  List<number | true>
>();
expectTypeOf(words.flatMap().withIndex((_, i) => [i])).toEqualTypeOf<List<number>>();
expectTypeOf(words.collectConcat().withIndex((_, i) => [i])).toEqualTypeOf<List<number>>();
expectTypeOf(words.filterMap((word) => word > "a" && word.length)).toEqualTypeOf<List<number>>();
expectTypeOf(words.filterMap().withIndex((_, i) => (i > 0 ? i : null))).toEqualTypeOf<
  List<number>
>();
expectTypeOf(words.select((word) => word > "a")).toEqualTypeOf<List<string>>();
expectTypeOf(words.filter((word) => word > "a")).toEqualTypeOf<List<string>>();
expectTypeOf(words.findAll((word) => word > "a")).toEqualTypeOf<List<string>>();
expectTypeOf(words.reject((word) => word > "a")).toEqualTypeOf<List<string>>();
expectTypeOf(words.takeWhile((word) => word > "a")).toEqualTypeOf<List<string>>();
expectTypeOf(words.dropWhile((word) => word > "a")).toEqualTypeOf<List<string>>();
expectTypeOf(words.select().withIndex((_, i) => i > 0)).toEqualTypeOf<List<string>>();
expectTypeOf(words.filter().withIndex((_, i) => i > 0)).toEqualTypeOf<List<string>>();
expectTypeOf(words.findAll().withIndex((_, i) => i > 0)).toEqualTypeOf<List<string>>();
expectTypeOf(words.reject().withIndex((_, i) => i > 0)).toEqualTypeOf<List<string>>();
expectTypeOf(words.takeWhile().withIndex((_, i) => i > 0)).toEqualTypeOf<List<string>>();
expectTypeOf(words.dropWhile().withIndex((_, i) => i > 0)).toEqualTypeOf<List<string>>();
expectTypeOf(mixed.select(isString)).toEqualTypeOf<List<string>>();
expectTypeOf(mixed.filter(isString)).toEqualTypeOf<List<string>>();
expectTypeOf(mixed.findAll(isString)).toEqualTypeOf<List<string>>();
expectTypeOf(mixed.takeWhile(isString)).toEqualTypeOf<List<string>>();
expectTypeOf(mixed.grep(isString)).toEqualTypeOf<List<string>>();
expectTypeOf(mixed.reject(isString)).toEqualTypeOf<List<number | null>>();
expectTypeOf(mixed.grepV(isString)).toEqualTypeOf<List<number | null>>();
expectTypeOf(mixed.grep(/a/)).toEqualTypeOf<List<string>>();
expectTypeOf(mixed.grep(Number, (n) => n > 1)).toEqualTypeOf<List<boolean>>();
expectTypeOf(mixed.grep(isString, (word) => word.length)).toEqualTypeOf<List<number>>();
expectTypeOf(mixed.grepV(isString, (n) => n ?? 0)).toEqualTypeOf<List<number>>();
expectTypeOf(mixed.grepV(String)).toEqualTypeOf<List<number | null>>();
expectTypeOf(mixed.grepV(String, (n) => n ?? 0)).toEqualTypeOf<List<number>>();
expectTypeOf(mixed.grepV(/a/)).toEqualTypeOf<List<string | number | null>>();
expectTypeOf(numbers.grep(range(1, 2))).toEqualTypeOf<List<number>>();
expectTypeOf(numbers.grepV(range(1, 2))).toEqualTypeOf<List<number>>();
expectTypeOf(numbers.grep((n) => n > 1)).toEqualTypeOf<List<number>>();
expectTypeOf(numbers.grepV((n) => n > 1)).toEqualTypeOf<List<number>>();
expectTypeOf(
  numbers.grep(
    (n) => n > 1,
    (n) => `${n}`,
  ),
).toEqualTypeOf<List<string>>();
expectTypeOf(
  numbers.grepV(
    (n) => n > 1,
    (n) => `${n}`,
  ),
).toEqualTypeOf<List<string>>();
expectTypeOf(anything.grep(Money)).toEqualTypeOf<List<Money>>();
expectTypeOf(anything.grep(Boolean)).toEqualTypeOf<List<boolean>>();
expectTypeOf(anything.grep(BigInt)).toEqualTypeOf<List<bigint>>();
expectTypeOf(anything.grep(Symbol)).toEqualTypeOf<List<symbol>>();
expectTypeOf(anything.grep(Date)).toEqualTypeOf<List<Date>>();
expectTypeOf(anything.grep(Array)).toEqualTypeOf<List<readonly unknown[]>>();
expectTypeOf(anything.grep(Map)).toEqualTypeOf<List<Map<unknown, unknown>>>();
expectTypeOf(mixed.compact()).toEqualTypeOf<List<string | number>>();
expectTypeOf(words.uniq()).toEqualTypeOf<List<string>>();
expectTypeOf(words.uniq((word) => word.length)).toEqualTypeOf<List<string>>();
expectTypeOf(words.take(1)).toEqualTypeOf<List<string>>();
expectTypeOf(words.drop(1)).toEqualTypeOf<List<string>>();
// @ts-expect-error the index is not passed
words.map((word: string, index: number) => word + index);
// @ts-expect-error 0 is true in Ruby, through an enumerator too
words.select().withIndex((_, i) => i % 2);
// @ts-expect-error 0 is true in Ruby, in a pattern too
numbers.grep((n: number) => n % 2);

// Grouping
expectTypeOf(words.toA()).toEqualTypeOf<List<string>>();
expectTypeOf(words.entries()).toEqualTypeOf<List<string>>();
expectTypeOf(words.toArray()).toEqualTypeOf<string[]>();
expectTypeOf(words.toSet()).toEqualTypeOf<HashSet<string>>();
expectTypeOf(words.toSet((word) => word.length)).toEqualTypeOf<HashSet<number>>();
expectTypeOf(words.eachWithIndex().toH()).toEqualTypeOf<Hash<string, number>>();
expectTypeOf(words.zip([1]).toH()).toEqualTypeOf<Hash<string, number | undefined>>();
expectTypeOf(numbers.eachSlice(2).toH()).toEqualTypeOf<Hash<number, number>>();
expectTypeOf(words.toH((word) => [word.length, word])).toEqualTypeOf<Hash<number, string>>();
expectTypeOf(words.groupBy((word) => word.length)).toEqualTypeOf<Hash<number, List<string>>>();
expectTypeOf(words.groupBy().withIndex((_, i) => i > 0)).toEqualTypeOf<
  Hash<boolean, List<string>>
>();
expectTypeOf(words.partition((word) => word > "a")).toEqualTypeOf<
  Tuple<[List<string>, List<string>]>
>();
expectTypeOf(words.partition().withIndex((_, i) => i > 0)[1]).toEqualTypeOf<List<string>>();
expectTypeOf(mixed.partition(isString)).toEqualTypeOf<Tuple<[List<string>, List<number | null>]>>();
expectTypeOf(words.tally()).toEqualTypeOf<Hash<string, number>>();
expectTypeOf(words.tally(new Map<string, number>())).toEqualTypeOf<Map<string, number>>();
expectTypeOf(words.tally({})).toEqualTypeOf<Record<string, number>>();
// @ts-expect-error strings are no pairs
words.toH();

// Slicing
expectTypeOf(words.eachSlice(2).toA()).toEqualTypeOf<List<List<string>>>();
expectTypeOf(words.eachCons(2).toA()).toEqualTypeOf<List<List<string>>>();
expectTypeOf(words.eachSlice(2, (part) => part.last())).toEqualTypeOf<Enumerable<string>>();
expectTypeOf(words.eachCons(2, (part) => part.last())).toEqualTypeOf<Enumerable<string>>();
expectTypeOf(words.chunk((word) => word.length).next()).toEqualTypeOf<[number, List<string>]>();
expectTypeOf(numbers.chunk((n) => (n > 1 ? SEPARATOR : n > 0 ? ALONE : n)).next()[1]).toEqualTypeOf<
  List<number>
>();
expectTypeOf(
  words
    .chunk()
    .withIndex((_, i) => i)
    .next(),
).toEqualTypeOf<[number, List<string>]>();
expectTypeOf(words.chunkWhile((a, b) => a < b).next()).toEqualTypeOf<List<string>>();
expectTypeOf(words.sliceWhen((a, b) => a < b).next()).toEqualTypeOf<List<string>>();
expectTypeOf(words.sliceBefore(/a/).next()).toEqualTypeOf<List<string>>();
expectTypeOf(words.sliceAfter(/a/).next()).toEqualTypeOf<List<string>>();
expectTypeOf(words.sliceBefore((word) => word > "a").next()).toEqualTypeOf<List<string>>();
expectTypeOf(words.sliceAfter((word) => word > "a").next()).toEqualTypeOf<List<string>>();

// Ordering
expectTypeOf(words.sort()).toEqualTypeOf<List<string>>();
expectTypeOf(numbers.sort((a, b) => b - a)).toEqualTypeOf<List<number>>();
expectTypeOf(words.sortBy((word) => word.length)).toEqualTypeOf<List<string>>();
expectTypeOf(words.sortBy().withIndex((_, i) => -i)).toEqualTypeOf<List<string>>();
expectTypeOf(words.min()).toEqualTypeOf<string | undefined>();
expectTypeOf(words.max()).toEqualTypeOf<string | undefined>();
expectTypeOf(words.min(2)).toEqualTypeOf<List<string>>();
expectTypeOf(words.max(2)).toEqualTypeOf<List<string>>();
expectTypeOf(numbers.min((a, b) => b - a)).toEqualTypeOf<number | undefined>();
expectTypeOf(numbers.max((a, b) => b - a)).toEqualTypeOf<number | undefined>();
expectTypeOf(numbers.min(2, (a, b) => b - a)).toEqualTypeOf<List<number>>();
expectTypeOf(numbers.max(2, (a, b) => b - a)).toEqualTypeOf<List<number>>();
expectTypeOf(words.minBy((word) => word.length)).toEqualTypeOf<string | undefined>();
expectTypeOf(words.maxBy((word) => word.length)).toEqualTypeOf<string | undefined>();
expectTypeOf(words.minBy(2, (word) => word.length)).toEqualTypeOf<List<string>>();
expectTypeOf(words.maxBy(2, (word) => word.length)).toEqualTypeOf<List<string>>();
expectTypeOf(words.minBy().withIndex((_, i) => i)).toEqualTypeOf<string | undefined>();
expectTypeOf(words.maxBy().withIndex((_, i) => i)).toEqualTypeOf<string | undefined>();
expectTypeOf(words.minBy(2).withIndex((_, i) => i)).toEqualTypeOf<List<string>>();
expectTypeOf(words.maxBy(2).withIndex((_, i) => i)).toEqualTypeOf<List<string>>();
expectTypeOf(words.minmax()).toEqualTypeOf<Tuple<[string | undefined, string | undefined]>>();
expectTypeOf(numbers.minmax((a, b) => b - a)[0]).toEqualTypeOf<number | undefined>();
expectTypeOf(words.minmaxBy((word) => word.length)[1]).toEqualTypeOf<string | undefined>();
expectTypeOf(words.minmaxBy().withIndex((_, i) => i)[1]).toEqualTypeOf<string | undefined>();
// @ts-expect-error a comparator gives a number
numbers.sort((a, b) => a < b);

// Combining
expectTypeOf(words.zip(numbers, { a: true })).toEqualTypeOf<
  List<Tuple<[string, number | undefined, [string, boolean] | undefined]>>
>();
expectTypeOf(
  words.zip(function* () {
    yield 1;
  })[0][1],
).toEqualTypeOf<number | undefined>();
expectTypeOf(words.zip([1], ([word, n]) => word.repeat(n ?? 0))).toEqualTypeOf<undefined>();
expectTypeOf(
  words.zip([1], [true], ([word, , flag]) => flag && word.length),
).toEqualTypeOf<undefined>();
expectTypeOf(
  words.zip([1], [true], "a", ([, , , letter]) => letter?.length),
).toEqualTypeOf<undefined>();
expectTypeOf(words.chain([1], bigints).next()).toEqualTypeOf<string | number | bigint>();
expectTypeOf(words.chain(numbers.lazy())).toEqualTypeOf<Lazy<string | number>>();

// Iterating
expectTypeOf(words.eachWithIndex().toA()).toEqualTypeOf<List<[string, number]>>();
expectTypeOf(words.withIndex().toA()).toEqualTypeOf<List<[string, number]>>();
expectTypeOf(words.eachWithIndex((word, i) => word.repeat(i))).toEqualTypeOf<Enumerable<string>>();
expectTypeOf(words.withIndex((word, i) => word.repeat(i))).toEqualTypeOf<Enumerable<string>>();
expectTypeOf(words.withIndex(1, (word, i) => word.repeat(i))).toEqualTypeOf<Enumerable<string>>();
expectTypeOf(words.eachWithObject(new Set<string>(), (word, seen) => seen.add(word))).toEqualTypeOf<
  Set<string>
>();
expectTypeOf(words.eachWithObject(0).next()).toEqualTypeOf<[string, number]>();
expectTypeOf(words.eachEntry().next()).toEqualTypeOf<string>();
expectTypeOf(words.reverseEach().next()).toEqualTypeOf<string>();
expectTypeOf(words.cycle().next()).toEqualTypeOf<string>();
expectTypeOf(words.toEnum().next()).toEqualTypeOf<string>();
expectTypeOf(words.enumFor().next()).toEqualTypeOf<string>();
expectTypeOf(words.eachEntry((word) => word.length)).toEqualTypeOf<Enumerable<string>>();
expectTypeOf(words.reverseEach((word) => word.length)).toEqualTypeOf<Enumerable<string>>();
expectTypeOf(words.cycle((word) => word.length)).toEqualTypeOf<undefined>();
expectTypeOf(words.cycle(2, (word) => word.length)).toEqualTypeOf<undefined>();
expectTypeOf(words.lazy()).toEqualTypeOf<Lazy<string>>();
expectTypeOf(words.forEach((word) => word.length)).toEqualTypeOf<void>();
expectTypeOf(words.toEnum("eachSlice", 2).next()).toEqualTypeOf<List<string>>();
expectTypeOf(words.enumFor("eachSlice", 2).next()).toEqualTypeOf<List<string>>();
expectTypeOf(words.toEnum("map").each((word) => word.length)).toEqualTypeOf<List<number>>();
expectTypeOf(words.enumFor("map").each((word) => word.length)).toEqualTypeOf<List<number>>();
// @ts-expect-error eachSlice needs its size
words.toEnum("eachSlice");
// @ts-expect-error there is no such method
words.toEnum("nope");

// from
expectTypeOf(from("ab")).toEqualTypeOf<Wrapper<string>>();
expectTypeOf(from(new Map([[1, "a"]]))).toEqualTypeOf<Wrapper<[number, string]>>();
expectTypeOf(
  from({
    *each() {
      yield 1;
    },
  }),
).toEqualTypeOf<Wrapper<number>>();
expectTypeOf(
  from(function* () {
    yield 1;
  }),
).toEqualTypeOf<Wrapper<number>>();
expectTypeOf(from({ a: 1, b: "x" })).toEqualTypeOf<Wrapper<[string, string | number]>>();
expectTypeOf(from([1]).each((n) => n + 1)).toEqualTypeOf<Wrapper<number>>();
expectTypeOf(from([1]).each().next()).toEqualTypeOf<number>();
expectTypeOf(from([1]).size).toEqualTypeOf<number | undefined>();
// @ts-expect-error a number is no source
from(1);
// @ts-expect-error an async generator belongs to fromAsync
from((async function* () {})());

// Covariance
export const wider: Enumerable<string | number> = words;
export const enumerators: Enumerator<unknown>[] = [
  words.map(),
  words.select(),
  words.eachWithIndex(),
  words.eachSlice(2),
];
export const pairs: Enumerator<[string, number]> = words.eachWithIndex();
export const enumerables: Enumerable<string>[] = [
  words.map(),
  words.cycle(),
  from("a"),
  range("a", "b"),
];
export const array: readonly (string | number)[] = words.toA();
export const tuple: [List<string>, List<string>] = words.partition(() => true);
// @ts-expect-error the elements may be numbers
export const narrower: Enumerable<string> = wider;
// @ts-expect-error a List's sort and findIndex are JS's
export const notAList: Enumerable<string> = words.toA();
// @ts-expect-error a Lazy's map gives a Lazy
export const notALazy: Enumerable<string> = words.lazy();
