import { expectTypeOf } from "expect-type";
import {
  Enumerator,
  enumFor,
  from,
  Lazy,
  type List,
  loop,
  range,
  times,
  type Tuple,
} from "ruby-enumerable";

const letters = new Enumerator(function* () {
  yield "a" as string;
  return true;
}, 1);
declare const lazy: Lazy<string>;
declare const mixed: Lazy<string | number | null>;
declare const isString: (value: unknown) => value is string;

expectTypeOf(letters).toEqualTypeOf<Enumerator<string, boolean>>();
expectTypeOf(letters.next()).toEqualTypeOf<string>();
expectTypeOf(letters.peek()).toEqualTypeOf<string>();
expectTypeOf(letters.nextValues()).toEqualTypeOf<List<string>>();
expectTypeOf(letters.peekValues()).toEqualTypeOf<List<string>>();
expectTypeOf(letters.rewind()).toEqualTypeOf<Enumerator<string, boolean>>();
expectTypeOf(letters.each()).toEqualTypeOf<Enumerator<string, boolean>>();
expectTypeOf(letters.feed(1)).toEqualTypeOf<undefined>();
expectTypeOf(letters.size).toEqualTypeOf<number | undefined>();
expectTypeOf(letters.inspect()).toEqualTypeOf<string>();
expectTypeOf(letters.each((letter) => letter.length)).toEqualTypeOf<boolean>();
expectTypeOf(letters.withIndex((letter, i) => letter.repeat(i))).toEqualTypeOf<boolean>();
expectTypeOf(letters.eachWithIndex((letter, i) => letter.repeat(i))).toEqualTypeOf<boolean>();
expectTypeOf(letters.withIndex(1, (letter, i) => letter.repeat(i))).toEqualTypeOf<boolean>();
expectTypeOf(
  letters
    .map()
    .withIndex()
    .each((letter, i) => letter.length + i),
).toEqualTypeOf<List<number>>();
expectTypeOf(
  letters
    .map()
    .eachWithIndex()
    .each((letter, i) => letter.length + i),
).toEqualTypeOf<List<number>>();
expectTypeOf(letters.withIndex().nextValues()).toEqualTypeOf<Tuple<[string, number]>>();
expectTypeOf(letters.withIndex().peekValues()).toEqualTypeOf<Tuple<[string, number]>>();
expectTypeOf(letters.withIndex().withIndex().next()).toEqualTypeOf<[[string, number], number]>();
expectTypeOf(letters.withObject([0], (letter, out) => out.push(letter.length))).toEqualTypeOf<
  number[]
>();
expectTypeOf(letters.withObject(0).next()).toEqualTypeOf<[string, number]>();
expectTypeOf(letters.plus([1]).next()).toEqualTypeOf<string | number>();
expectTypeOf(Enumerator.produce(1, (n) => n * 2)).toEqualTypeOf<Enumerator<number>>();
expectTypeOf(Enumerator.produce<number>((n) => (n ?? 0) + 1)).toEqualTypeOf<Enumerator<number>>();
expectTypeOf(Enumerator.product([1], "a").next()).toEqualTypeOf<Tuple<[number, string]>>();
expectTypeOf(
  Enumerator.product([1], "a", ([n, letter]) => letter.repeat(n)),
).toEqualTypeOf<undefined>();
expectTypeOf(
  Enumerator.product([1], "a", [true], ([, , flag]) => !flag),
).toEqualTypeOf<undefined>();
expectTypeOf(times(3).next()).toEqualTypeOf<number>();
expectTypeOf(times(3, (n) => n + 1)).toEqualTypeOf<number>();
expectTypeOf(loop(() => letters.next())).toEqualTypeOf<unknown>();

const tree = {
  *each() {
    yield 1;
  },
  *leaves(prefix: string) {
    yield prefix;
  },
  depth: () => 1,
};
expectTypeOf(enumFor(tree).next()).toEqualTypeOf<number>();
expectTypeOf(enumFor(tree, "leaves", "p").next()).toEqualTypeOf<string>();
expectTypeOf(enumFor(from([1]), "eachCons", 2).next()).toEqualTypeOf<List<number>>();
// @ts-expect-error leaves takes a string
enumFor(tree, "leaves", 1);
// @ts-expect-error depth is no generator
enumFor(tree, "depth");

expectTypeOf(lazy.map((word) => word.length)).toEqualTypeOf<Lazy<number>>();
expectTypeOf(lazy.collect((word) => word.length)).toEqualTypeOf<Lazy<number>>();
expectTypeOf(lazy.flatMap((word) => [word.length])).toEqualTypeOf<Lazy<number>>();
expectTypeOf(lazy.collectConcat((word) => [word.length])).toEqualTypeOf<Lazy<number>>();
expectTypeOf(lazy.flatMap(() => range(1, null).lazy())).toEqualTypeOf<Lazy<number>>();
expectTypeOf(lazy.filterMap((word) => word > "a" && word.length)).toEqualTypeOf<Lazy<number>>();
expectTypeOf(lazy.select((word) => word > "a")).toEqualTypeOf<Lazy<string>>();
expectTypeOf(lazy.filter((word) => word > "a")).toEqualTypeOf<Lazy<string>>();
expectTypeOf(lazy.findAll((word) => word > "a")).toEqualTypeOf<Lazy<string>>();
expectTypeOf(lazy.reject((word) => word > "a")).toEqualTypeOf<Lazy<string>>();
expectTypeOf(lazy.takeWhile((word) => word > "a")).toEqualTypeOf<Lazy<string>>();
expectTypeOf(lazy.dropWhile((word) => word > "a")).toEqualTypeOf<Lazy<string>>();
expectTypeOf(lazy.grep((word) => word > "a")).toEqualTypeOf<Lazy<string>>();
expectTypeOf(lazy.grepV((word) => word > "a")).toEqualTypeOf<Lazy<string>>();
expectTypeOf(lazy.uniq((word) => word > "a")).toEqualTypeOf<Lazy<string>>();
expectTypeOf(mixed.select(isString)).toEqualTypeOf<Lazy<string>>();
expectTypeOf(mixed.filter(isString)).toEqualTypeOf<Lazy<string>>();
expectTypeOf(mixed.findAll(isString)).toEqualTypeOf<Lazy<string>>();
expectTypeOf(mixed.takeWhile(isString)).toEqualTypeOf<Lazy<string>>();
expectTypeOf(mixed.grep(isString)).toEqualTypeOf<Lazy<string>>();
expectTypeOf(mixed.reject(isString)).toEqualTypeOf<Lazy<number | null>>();
expectTypeOf(mixed.grepV(isString)).toEqualTypeOf<Lazy<number | null>>();
expectTypeOf(mixed.grep(String)).toEqualTypeOf<Lazy<string>>();
expectTypeOf(mixed.grep(String, (word) => word.length)).toEqualTypeOf<Lazy<number>>();
expectTypeOf(mixed.grepV(String, (n) => n ?? 0)).toEqualTypeOf<Lazy<number>>();
expectTypeOf(mixed.compact()).toEqualTypeOf<Lazy<string | number>>();
expectTypeOf(lazy.uniq()).toEqualTypeOf<Lazy<string>>();
expectTypeOf(lazy.lazy()).toEqualTypeOf<Lazy<string>>();
expectTypeOf(lazy.each()).toEqualTypeOf<Lazy<string>>();
expectTypeOf(lazy.rewind()).toEqualTypeOf<Lazy<string>>();
expectTypeOf(lazy.cycle()).toEqualTypeOf<Lazy<string>>();
expectTypeOf(lazy.toEnum()).toEqualTypeOf<Lazy<string>>();
expectTypeOf(lazy.take(1)).toEqualTypeOf<Lazy<string>>();
expectTypeOf(lazy.drop(1)).toEqualTypeOf<Lazy<string>>();
expectTypeOf(lazy.zip([1])).toEqualTypeOf<Lazy<Tuple<[string, number | undefined]>>>();
expectTypeOf(lazy.zip([1], ([word]) => word.length)).toEqualTypeOf<undefined>();
expectTypeOf(lazy.withIndex().map(([word, i]) => word.length + i)).toEqualTypeOf<Lazy<number>>();
expectTypeOf(lazy.eachWithIndex().map(([word, i]) => word.length + i)).toEqualTypeOf<
  Lazy<number>
>();
expectTypeOf(lazy.withIndex((word, i) => word.repeat(i))).toEqualTypeOf<Lazy<string>>();
expectTypeOf(lazy.withIndex(1, (word, i) => word.repeat(i))).toEqualTypeOf<Lazy<string>>();
expectTypeOf(lazy.each((word) => word.length)).toEqualTypeOf<unknown>();
expectTypeOf(lazy.eachWithIndex((word) => word.length)).toEqualTypeOf<unknown>();
expectTypeOf(lazy.eachSlice(2)).toEqualTypeOf<Lazy<List<string>>>();
expectTypeOf(lazy.eachCons(2)).toEqualTypeOf<Lazy<List<string>>>();
expectTypeOf(lazy.chunk((word) => word.length)).toEqualTypeOf<Lazy<[number, List<string>]>>();
expectTypeOf(lazy.toEnum("eachCons", 2)).toEqualTypeOf<Lazy<List<string>>>();
expectTypeOf(lazy.force()).toEqualTypeOf<List<string>>();
expectTypeOf(lazy.toA()).toEqualTypeOf<List<string>>();
expectTypeOf(lazy.eager()).toEqualTypeOf<Enumerator<string>>();
expectTypeOf(lazy.first()).toEqualTypeOf<string | undefined>();
expectTypeOf(
  new Lazy([1], function* (n) {
    yield `${n}`;
  }),
).toEqualTypeOf<Lazy<string>>();
// @ts-expect-error a lazy map needs its block
lazy.map();
