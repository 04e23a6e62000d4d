import { expectTypeOf } from "expect-type";
import {
  compare,
  type DefaultHash,
  equals,
  Hash,
  HashSet,
  inspect,
  List,
  matches,
  Range,
  range,
  StopIteration,
} from "ruby-enumerable";

const list = List.of(1, 2);
expectTypeOf(list).toEqualTypeOf<List<number>>();
expectTypeOf(new List<string>()).toEqualTypeOf<List<string>>();
expectTypeOf(new List("a", "b")).toEqualTypeOf<List<string>>();
expectTypeOf(List.from("ab")).toEqualTypeOf<List<string>>();
expectTypeOf(List.from("ab", (_, i) => i)).toEqualTypeOf<List<number>>();
expectTypeOf(list.each((n) => n + 1)).toEqualTypeOf<List<number>>();
expectTypeOf(list.each().next()).toEqualTypeOf<number>();
expectTypeOf(list.size).toEqualTypeOf<number>();
expectTypeOf(list.empty()).toEqualTypeOf<boolean>();
expectTypeOf(list.last()).toEqualTypeOf<number | undefined>();
expectTypeOf(list.last(1)).toEqualTypeOf<List<number>>();
expectTypeOf(list.index((n) => n > 1)).toEqualTypeOf<number | undefined>();
expectTypeOf(list.index(1)).toEqualTypeOf<number | undefined>();
expectTypeOf(list.findIndex(1)).toEqualTypeOf<number | undefined>();
expectTypeOf(list.findIndex((n) => n)).toEqualTypeOf<number>();
expectTypeOf(list.find((n) => n)).toEqualTypeOf<number | undefined>();
expectTypeOf(list.find().withIndex((_, i) => i > 0)).toEqualTypeOf<number | undefined>();
expectTypeOf(list.index().withIndex((_, i) => i > 0)).toEqualTypeOf<number | undefined>();
expectTypeOf(list.findIndex().withIndex((_, i) => i > 0)).toEqualTypeOf<number | undefined>();
expectTypeOf(list.map((n, i) => `${n + i}`)).toEqualTypeOf<List<string>>();
expectTypeOf(list.map().withIndex((n, i) => `${n + i}`)).toEqualTypeOf<List<string>>();
expectTypeOf(list.flatMap().withIndex((n, i) => `${n + i}`)).toEqualTypeOf<List<string>>();
expectTypeOf(list.flatMap((n, i) => [n, i])).toEqualTypeOf<List<number>>();
expectTypeOf(list.filter((n) => n)).toEqualTypeOf<List<number>>();
expectTypeOf(list.filter().withIndex((_, i) => i > 0)).toEqualTypeOf<List<number>>();
expectTypeOf(List.of<string | null>().filter((x): x is string => x !== null)).toEqualTypeOf<
  List<string>
>();
expectTypeOf(list.reduce((a, b) => a + b)).toEqualTypeOf<number>();
expectTypeOf(list.reduce((text, n) => text + n, "")).toEqualTypeOf<string>();
expectTypeOf(list.reduce("", (text, n) => text + n)).toEqualTypeOf<string>();
expectTypeOf(list.reduce("+")).toEqualTypeOf<number | undefined>();
expectTypeOf(list.reduce(0, "+")).toEqualTypeOf<number>();
expectTypeOf(list.sort()).toEqualTypeOf<List<number>>();
expectTypeOf(list.toSorted()).toEqualTypeOf<List<number>>();
expectTypeOf(list.slice()).toEqualTypeOf<List<number>>();
expectTypeOf(list.reverse()).toEqualTypeOf<List<number>>();
expectTypeOf(list.concat([1], 2)).toEqualTypeOf<List<number>>();
expectTypeOf(List.of([[1]]).flatten()).toEqualTypeOf<List<number>>();
expectTypeOf(List.of([[1]]).flatten(1)).toEqualTypeOf<List<number[]>>();
expectTypeOf(List.of([1]).flatten(2)).toEqualTypeOf<List<number[] | number>>();
expectTypeOf(List.of([1]).transpose()).toEqualTypeOf<List<List<number>>>();
// @ts-expect-error numbers are no rows
list.transpose();
// @ts-expect-error select has Ruby's truthiness
list.select((n) => n);

const hash = new Hash({ a: 1 });
expectTypeOf(hash).toEqualTypeOf<Hash<string, number>>();
expectTypeOf(new Hash([[1, "a"]])).toEqualTypeOf<Hash<number, string>>();
expectTypeOf(new Hash<string, number>({ a: 1 })).toEqualTypeOf<Hash<string, number>>();
expectTypeOf(new Hash()).toEqualTypeOf<Hash<unknown, unknown>>();
expectTypeOf(Hash.withDefault<string, number>(0)).toEqualTypeOf<DefaultHash<string, number>>();
expectTypeOf(Hash.withDefault(0).get("a")).toEqualTypeOf<number>();
expectTypeOf(
  Hash.withDefault<number, number>((all, n) => all.get(n - 1)).valuesAt(1),
).toEqualTypeOf<List<number>>();
expectTypeOf(hash.get("a")).toEqualTypeOf<number | undefined>();
expectTypeOf(hash.each().next()).toEqualTypeOf<[string, number]>();
expectTypeOf(hash.eachPair().next()).toEqualTypeOf<[string, number]>();
expectTypeOf(hash.each(([key, n]) => key.repeat(n))).toEqualTypeOf<Hash<string, number>>();
expectTypeOf(hash.eachPair(([key, n]) => key.repeat(n))).toEqualTypeOf<Hash<string, number>>();
expectTypeOf(hash.eachKey().next()).toEqualTypeOf<string>();
expectTypeOf(hash.eachValue().sum()).toEqualTypeOf<number>();
expectTypeOf(hash.eachKey(() => {})).toEqualTypeOf<Hash<string, number>>();
expectTypeOf(hash.eachValue(() => {})).toEqualTypeOf<Hash<string, number>>();
expectTypeOf(hash.empty()).toEqualTypeOf<boolean>();
expectTypeOf(hash.include("a")).toEqualTypeOf<boolean>();
expectTypeOf(hash.member("a")).toEqualTypeOf<boolean>();
expectTypeOf(hash.fetch("a")).toEqualTypeOf<number>();
expectTypeOf(hash.fetch("a", null)).toEqualTypeOf<number | null>();
expectTypeOf(hash.fetch("a", (key) => key)).toEqualTypeOf<number | string>();
expectTypeOf(hash.key(1)).toEqualTypeOf<string | undefined>();
expectTypeOf(hash.valuesAt("a")).toEqualTypeOf<List<number | undefined>>();
expectTypeOf(hash.slice("a")).toEqualTypeOf<Hash<string, number>>();
expectTypeOf(hash.except("a")).toEqualTypeOf<Hash<string, number>>();
expectTypeOf(hash.invert()).toEqualTypeOf<Hash<number, string>>();
expectTypeOf(hash.select(([, n]) => n > 1)).toEqualTypeOf<Hash<string, number>>();
expectTypeOf(hash.filter(([, n]) => n > 1)).toEqualTypeOf<Hash<string, number>>();
expectTypeOf(hash.reject(([, n]) => n > 1)).toEqualTypeOf<Hash<string, number>>();
expectTypeOf(hash.select().withIndex((_, i) => i > 0)).toEqualTypeOf<Hash<string, number>>();
expectTypeOf(hash.filter().withIndex((_, i) => i > 0)).toEqualTypeOf<Hash<string, number>>();
expectTypeOf(hash.reject().withIndex((_, i) => i > 0)).toEqualTypeOf<Hash<string, number>>();
expectTypeOf(hash.findAll(([, n]) => n > 1)).toEqualTypeOf<List<[string, number]>>();
expectTypeOf(new Hash<string, number | null>().compact()).toEqualTypeOf<Hash<string, number>>();
expectTypeOf(hash.transformValues((n) => n > 1)).toEqualTypeOf<Hash<string, boolean>>();
expectTypeOf(hash.transformValues().withIndex((n, i) => n > i)).toEqualTypeOf<
  Hash<string, boolean>
>();
expectTypeOf(hash.transformKeys((key) => key.length)).toEqualTypeOf<Hash<number, number>>();
expectTypeOf(hash.transformKeys().withIndex((_, i) => i)).toEqualTypeOf<Hash<number, number>>();
expectTypeOf(hash.transformKeys({ a: 1 })).toEqualTypeOf<Hash<string | number, number>>();
expectTypeOf(hash.transformKeys({ a: 1 }, (key) => key.length)).toEqualTypeOf<
  Hash<number, number>
>();
expectTypeOf(hash.merge({ b: 2 }, hash)).toEqualTypeOf<Hash<string, number>>();
expectTypeOf(hash.update({ b: 2 }, hash)).toEqualTypeOf<Hash<string, number>>();
expectTypeOf(hash.merge({ b: 2 }, (_, old, incoming) => old + incoming)).toEqualTypeOf<
  Hash<string, number>
>();
expectTypeOf(hash.update({ b: 2 }, (_, old, incoming) => old + incoming)).toEqualTypeOf<
  Hash<string, number>
>();
expectTypeOf(hash.merge(hash, hash, (_, old, incoming) => old + incoming)).toEqualTypeOf<
  Hash<string, number>
>();
expectTypeOf(hash.update(hash, hash, (_, old, incoming) => old + incoming)).toEqualTypeOf<
  Hash<string, number>
>();
expectTypeOf(hash.merge(new Map([[1, true]]))).toEqualTypeOf<
  Hash<string | number, number | boolean>
>();
expectTypeOf(hash.compareByIdentity()).toEqualTypeOf<Hash<string, number>>();
expectTypeOf(hash.toObject()).toEqualTypeOf<Record<string, number>>();
expectTypeOf(hash.toJSON()).toEqualTypeOf<Record<string, number>>();
// @ts-expect-error include tests keys
hash.include(["a", 1]);
// @ts-expect-error update cannot change the type of the values
hash.update({ a: "x" });

const set = new HashSet([1]);
expectTypeOf(set).toEqualTypeOf<HashSet<number>>();
expectTypeOf(set.each().next()).toEqualTypeOf<number>();
expectTypeOf(set.each((n) => n + 1)).toEqualTypeOf<HashSet<number>>();
expectTypeOf(set.empty()).toEqualTypeOf<boolean>();
expectTypeOf(set.union("a")).toEqualTypeOf<HashSet<number | string>>();
expectTypeOf(set.intersection(range(1, 2))).toEqualTypeOf<HashSet<number>>();
expectTypeOf(set.difference(range(1, 2))).toEqualTypeOf<HashSet<number>>();
expectTypeOf(set.subset([1])).toEqualTypeOf<boolean>();
expectTypeOf(set.superset([1])).toEqualTypeOf<boolean>();
expectTypeOf(set.disjoint([1])).toEqualTypeOf<boolean>();
expectTypeOf(set.compareByIdentity()).toEqualTypeOf<HashSet<number>>();
expectTypeOf(set.toJSON()).toEqualTypeOf<number[]>();
expectTypeOf(set.select((n) => n > 1)).toEqualTypeOf<List<number>>();

export const bases: [unknown[], Map<string, number>, Set<number>, ReadonlySet<unknown>] = [
  list,
  hash,
  set,
  set,
];

const digits = range(0, 9);
expectTypeOf(digits).toEqualTypeOf<Range<number>>();
expectTypeOf(range(null, 9, { excludeEnd: true })).toEqualTypeOf<Range<number>>();
expectTypeOf(range(1n, Infinity)).toEqualTypeOf<Range<bigint>>();
expectTypeOf(range("a", null)).toEqualTypeOf<Range<string>>();
expectTypeOf(range(new Date(), new Date())).toEqualTypeOf<Range<Date>>();
expectTypeOf(new Range(1, 2)).toEqualTypeOf<Range<number>>();
expectTypeOf(digits.begin).toEqualTypeOf<number | undefined>();
expectTypeOf(digits.end).toEqualTypeOf<number | undefined>();
expectTypeOf(digits.size).toEqualTypeOf<number | undefined>();
expectTypeOf(digits.excludeEnd).toEqualTypeOf<boolean>();
expectTypeOf(digits.each().next()).toEqualTypeOf<number>();
expectTypeOf(digits.step().next()).toEqualTypeOf<number>();
expectTypeOf(digits.each((n) => n + 1)).toEqualTypeOf<Range<number>>();
expectTypeOf(digits.step((n) => n + 1)).toEqualTypeOf<Range<number>>();
expectTypeOf(digits.step(2, (n) => n + 1)).toEqualTypeOf<Range<number>>();
expectTypeOf(digits.last()).toEqualTypeOf<number>();
expectTypeOf(digits.last(2)).toEqualTypeOf<List<number>>();
expectTypeOf(digits.cover(digits)).toEqualTypeOf<boolean>();
expectTypeOf(digits.overlap(digits)).toEqualTypeOf<boolean>();
expectTypeOf(digits.equals(digits)).toEqualTypeOf<boolean>();
expectTypeOf(digits.matches(digits)).toEqualTypeOf<boolean>();
expectTypeOf(digits.bsearch((n) => n > 1)).toEqualTypeOf<number | undefined>();
expectTypeOf(digits.bsearch().each((n) => n > 1)).toEqualTypeOf<number | undefined>();
expectTypeOf(digits.hashCode()).toEqualTypeOf<unknown>();
expectTypeOf(digits.inspect()).toEqualTypeOf<string>();
// @ts-expect-error the ends are of one kind
range(1, "a");
// @ts-expect-error numbers step by a number
digits.step("a");

expectTypeOf(compare(1, 2)).toEqualTypeOf<-1 | 0 | 1 | undefined>();
expectTypeOf(equals(1, 2)).toEqualTypeOf<boolean>();
expectTypeOf(matches(1, 2)).toEqualTypeOf<boolean>();
expectTypeOf(inspect(1)).toEqualTypeOf<string>();
expectTypeOf(new StopIteration().result).toEqualTypeOf<unknown>();

// Code that knows only JS infers the element type from a List, a Hash or a HashSet.
declare function ofArray<T>(items: T[]): T;
declare function ofReadonlyArray<T>(items: readonly T[]): T;
declare function ofMap<K, V>(map: ReadonlyMap<K, V>): [K, V];
declare function ofSet<T>(members: ReadonlySet<T>): T;
expectTypeOf(ofArray(list)).toEqualTypeOf<number>();
expectTypeOf(ofReadonlyArray(list)).toEqualTypeOf<number>();
expectTypeOf(ofMap(hash)).toEqualTypeOf<[string, number]>();
expectTypeOf(ofSet(set)).toEqualTypeOf<number>();
expectTypeOf(Promise.all(list.map(async (n) => n).toArray())).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(list.eachSlice(1).toA().transpose()).toEqualTypeOf<List<List<number>>>();
expectTypeOf(list.flatMap(() => list)).toEqualTypeOf<List<number>>();
expectTypeOf([1].flatMap(() => list)).toEqualTypeOf<number[]>();
expectTypeOf(list.collectConcat(() => list)).toEqualTypeOf<List<number>>();
expectTypeOf(list.eachSlice(1).toA().flatten()).toEqualTypeOf<List<number>>();
expectTypeOf(list.eachSlice(1).sum([])).toEqualTypeOf<List<number>>();
expectTypeOf(new Map(list.zip("a"))).toEqualTypeOf<Map<number, string | undefined>>();
