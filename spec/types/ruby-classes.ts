import { expectTypeOf } from "expect-type";
import {
  type DefaultHash,
  div,
  Enumerator,
  Hash,
  HashSet,
  type IndexError,
  KeyError,
  Lazy,
  List,
  modulo,
  range,
  type Tuple,
} from "ruby-enumerable";

type Numbers = List<number>;
const list = List.of(1, 2);

expectTypeOf(
  list.append(1).prepend(0).insert(1, 2).concatInPlace([1]).replace([1]).clear().clone(),
).toEqualTypeOf<Numbers>();
expectTypeOf(list.fetch(0)).toEqualTypeOf<number>();
expectTypeOf(list.fetch(0, null)).toEqualTypeOf<number | null>();
expectTypeOf(list.fetch(0, (at) => `${at + 1}`)).toEqualTypeOf<number | string>();
expectTypeOf(list.fetchValues(0, 1, (at) => `${at + 1}`)).toEqualTypeOf<List<number | string>>();
expectTypeOf(list.valuesAt(0, range(1, 2))).toEqualTypeOf<List<number | undefined>>();
expectTypeOf(list.sublist(range(1, null))).toEqualTypeOf<Numbers | undefined>();
expectTypeOf(list.store(-1, 2)).toEqualTypeOf<number>();
expectTypeOf(list.store(0, 1, [2, 3])).toEqualTypeOf<number[]>();
expectTypeOf(list.store(range(0, 1), list)).toEqualTypeOf<Numbers>();
// @ts-expect-error a List of numbers takes no string
list.store(0, "a");
// @ts-expect-error the row would be spliced in, and leave numbers among the rows
List.of([1], [2]).store(0, 1, [3]);
expectTypeOf([div(7, 2), modulo(7, 2)]).toEqualTypeOf<number[]>();
expectTypeOf([div(7n, 2n), modulo(7n, 2n)]).toEqualTypeOf<bigint[]>();
expectTypeOf(list.sliceInPlace(1)).toEqualTypeOf<number | undefined>();
expectTypeOf(list.sliceInPlace(1, 1)).toEqualTypeOf<Numbers | undefined>();
expectTypeOf(list.plus(["a"])).toEqualTypeOf<List<number | string>>();
expectTypeOf(list.plus([])).toEqualTypeOf<Numbers>();
expectTypeOf(list.union(["a"], [true])).toEqualTypeOf<List<number | string | boolean>>();
expectTypeOf(
  list.difference([1]).intersection([1]).repeat(2).rotate().shuffle(),
).toEqualTypeOf<Numbers>();
expectTypeOf(list.pop()).toEqualTypeOf<number | undefined>();
expectTypeOf(list.shift(2)).toEqualTypeOf<Numbers>();
expectTypeOf(list.sample({ random: Math.random })).toEqualTypeOf<number | undefined>();
expectTypeOf(list.sample(2)).toEqualTypeOf<Numbers>();
expectTypeOf(list.delete(1, () => "none")).toEqualTypeOf<number | string>();
expectTypeOf(list.uniqInPlace()).toEqualTypeOf<Numbers | undefined>();
expectTypeOf(list.rejectInPlace().withIndex((_, at) => at > 0)).toEqualTypeOf<
  Numbers | undefined
>();
expectTypeOf(list.mapInPlace().withIndex((n, at) => n * at)).toEqualTypeOf<Numbers>();
expectTypeOf(list.combination(2).next()).toEqualTypeOf<Numbers>();
expectTypeOf(list.permutation((row) => row.sum())).toEqualTypeOf<Numbers>();
expectTypeOf(list.product(["a"])).toEqualTypeOf<List<Tuple<[number, string]>>>();
expectTypeOf(list.product(["a"], ([n, text]) => text.repeat(n))).toEqualTypeOf<Numbers>();
expectTypeOf(list.fill(0, (at) => at * 2).fill(1, range(0, 1))).toEqualTypeOf<Numbers>();
expectTypeOf(List.of({ tags: ["a"] }).dig(0, "tags", 0)).toEqualTypeOf<string | undefined>();
expectTypeOf(list.toReversed().with(0, 1).toSpliced(0, 1).splice(0)).toEqualTypeOf<Numbers>();
expectTypeOf(List.of([1]).flat()).toEqualTypeOf<Numbers>();
// @ts-expect-error a change in place keeps the type of the elements
list.mapInPlace(String);
// @ts-expect-error and so does its enumerator
list.mapInPlace().withIndex((n) => `${n}`);
// @ts-expect-error 0 is true in Ruby
list.selectInPlace((n) => n % 2);
// @ts-expect-error Ruby's + takes an array
list.plus(1);

type Counts = Hash<string, number>;
const hash = new Hash({ a: 1 });
expectTypeOf(hash.keyList()).toEqualTypeOf<List<string>>();
expectTypeOf(hash.valueList()).toEqualTypeOf<Numbers>();
expectTypeOf(hash.remove("a")).toEqualTypeOf<number | undefined>();
expectTypeOf(hash.remove("a", (key) => key)).toEqualTypeOf<number | string>();
expectTypeOf(hash.fetchValues("a", (key) => key.length > 0)).toEqualTypeOf<
  List<number | boolean>
>();
expectTypeOf(hash.getOrInsertComputed("a", (key) => key.length)).toEqualTypeOf<number>();
expectTypeOf(hash.shift()).toEqualTypeOf<[string, number] | undefined>();
expectTypeOf(hash.flatten()).toEqualTypeOf<List<string | number>>();
expectTypeOf(hash.setDefault(0).get("a")).toEqualTypeOf<number>();
expectTypeOf(hash.setDefault((_, key) => key.length).get("a")).toEqualTypeOf<number>();
expectTypeOf(hash.setDefault(null).get("a")).toEqualTypeOf<number | undefined>();
expectTypeOf(hash.selectInPlace(([, n]) => n > 0)).toEqualTypeOf<Counts | undefined>();
expectTypeOf(
  hash
    .transformValuesInPlace((n) => n + 1)
    .mergeInPlace({ b: 2 })
    .clone(),
).toEqualTypeOf<Counts>();
expectTypeOf(new Hash({ a: new Map([[1, [true]]]) }).dig("a", 1, 0)).toEqualTypeOf<
  boolean | undefined
>();
expectTypeOf(Hash.withFactory((n: number) => `${n}`)).toEqualTypeOf<DefaultHash<number, string>>();
expectTypeOf(
  Hash.withFactory<number, number>((n, memo) => memo.get(n - 1))
    .clone()
    .get(1),
).toEqualTypeOf<number>();
export const wider: Hash<string | number, number | null> = hash;

const set = new HashSet([1]);
expectTypeOf(set.tryAdd(1)).toEqualTypeOf<HashSet<number> | undefined>();
expectTypeOf(set.symmetricDifference(["a"])).toEqualTypeOf<HashSet<number | string>>();
expectTypeOf(set.classify((n) => n > 0)).toEqualTypeOf<Hash<boolean, HashSet<number>>>();
expectTypeOf(set.classify().withIndex((_, at) => at > 0)).toEqualTypeOf<
  Hash<boolean, HashSet<number>>
>();
expectTypeOf(set.divide((a, b) => a < b)).toEqualTypeOf<HashSet<HashSet<number>>>();
expectTypeOf(new HashSet([set]).flatten()).toEqualTypeOf<HashSet<number>>();

expectTypeOf(Enumerator.produce(1, { size: 3 }, (n) => n + 1)).toEqualTypeOf<Enumerator<number>>();
expectTypeOf(new Lazy([1], (n) => [`${n}`], 1)).toEqualTypeOf<Lazy<string>>();
export const error: IndexError = new KeyError();
expectTypeOf(new KeyError().key).toEqualTypeOf<unknown>();

declare const either: List<number> | List<string>;
expectTypeOf(either.map((x) => x)).toEqualTypeOf<List<number | string>>();
expectTypeOf(either.flatMap((x) => [x])).toEqualTypeOf<List<number | string>>();
expectTypeOf(either.reduce((text, x) => `${text}${x}`, "")).toEqualTypeOf<string>();
