import { expectTypeOf } from "expect-type";
import {
  from,
  type Hash,
  type HashSet,
  type List,
  scanGroups,
  split,
  toList,
  type Tuple,
} from "ruby-enumerable";
import {
  AsyncEnumerable,
  asyncEnumerable,
  AsyncEnumerator,
  AsyncLazy,
  fromAsync,
} from "ruby-enumerable/async";
import {
  assertComparable,
  assertEnumerable,
  assertHashable,
  checkComparable,
  checkEnumerable,
  checkHashable,
  type Report,
} from "ruby-enumerable/conformance";
import { startRuby } from "ruby-enumerable/oracle";
import {
  compose,
  filtering,
  mapcatting,
  mapping,
  type Recipe,
  reduced,
  taking,
  transduce,
} from "ruby-enumerable/reducers";

export class Feed extends AsyncEnumerable<string> {
  async *each() {
    yield "a";
  }
}
export class Client {
  url = "";
}
export class Pages<T> extends asyncEnumerable(Client)<T> {
  async *each(): AsyncGenerator<T> {}
}
export const Ticks = asyncEnumerable(
  class {
    async *each() {
      yield 1;
    }
  },
);
const feed = new Feed();
export const inferred = {
  wrapper: fromAsync([1]),
  mapper: feed.map(),
  pairs: feed.eachWithIndex(),
  lazy: feed.lazy(),
};

expectTypeOf(new Pages<Date>().first()).toEqualTypeOf<Promise<Date | undefined>>();
expectTypeOf(new Ticks().sum()).toEqualTypeOf<Promise<number>>();
expectTypeOf(fromAsync([Promise.resolve(1)]).toA()).toEqualTypeOf<Promise<List<number>>>();
expectTypeOf(
  fromAsync(async function* () {
    yield 1;
  })
    .each()
    .next(),
).toEqualTypeOf<Promise<number>>();
expectTypeOf(fromAsync({ a: 1 }).toH()).toEqualTypeOf<Promise<Hash<string, number>>>();
expectTypeOf(feed.map(async (word) => word.length)).toEqualTypeOf<Promise<List<number>>>();
expectTypeOf(feed.map((word) => word.length)).toEqualTypeOf<Promise<List<number>>>();
expectTypeOf(feed.flatMap(async (word) => [word.length])).toEqualTypeOf<Promise<List<number>>>();
expectTypeOf(feed.filterMap(async (word) => word > "a" && word.length)).toEqualTypeOf<
  Promise<List<number>>
>();
expectTypeOf(feed.select(async (word) => word > "a")).toEqualTypeOf<Promise<List<string>>>();
expectTypeOf(feed.reject(async (word) => word > "a")).toEqualTypeOf<Promise<List<string>>>();
expectTypeOf(feed.takeWhile(async (word) => word > "a")).toEqualTypeOf<Promise<List<string>>>();
expectTypeOf(feed.inject(0, async (total, word) => total + word.length)).toEqualTypeOf<
  Promise<number>
>();
expectTypeOf(feed.inject("+")).toEqualTypeOf<Promise<string | undefined>>();
expectTypeOf(feed.sum(async (word) => word.length)).toEqualTypeOf<Promise<number>>();
expectTypeOf(feed.groupBy(async (word) => word.length)).toEqualTypeOf<
  Promise<Hash<number, List<string>>>
>();
expectTypeOf(feed.toH(async (word) => [word, 1] as [string, number])).toEqualTypeOf<
  Promise<Hash<string, number>>
>();
expectTypeOf(feed.toSet(async (word) => word.length)).toEqualTypeOf<Promise<HashSet<number>>>();
expectTypeOf(feed.zip(fromAsync([1]))).toEqualTypeOf<
  Promise<List<Tuple<[string, number | undefined]>>>
>();
expectTypeOf(feed.eachSlice(2, async () => {})).toEqualTypeOf<Promise<Feed>>();
expectTypeOf(feed.eachSlice(2).next()).toEqualTypeOf<Promise<List<string>>>();
expectTypeOf(feed.map().withIndex(async (_, i) => i)).toEqualTypeOf<Promise<List<number>>>();
expectTypeOf(feed.chunk(async (word) => word.length).peek()).toEqualTypeOf<
  Promise<[number, List<string>]>
>();
expectTypeOf(feed.lazy().map(async (word) => word.length)).toEqualTypeOf<AsyncLazy<number>>();
expectTypeOf(
  feed
    .lazy()
    .flatMap(() => fromAsync([1]).lazy())
    .force(),
).toEqualTypeOf<Promise<List<number>>>();
expectTypeOf(feed.lazy().eager()).toEqualTypeOf<AsyncEnumerator<string>>();
expectTypeOf(
  new AsyncEnumerator(async function* () {
    yield 1 as number;
  }).rewind(),
).toEqualTypeOf<Promise<AsyncEnumerator<number, void>>>();
expectTypeOf(
  new AsyncLazy(feed, async function* (word) {
    yield word.length;
  }),
).toEqualTypeOf<AsyncLazy<number>>();
// @ts-expect-error 0 is true in Ruby
feed.select(async (word) => word.length);
// @ts-expect-error comparators are synchronous
feed.sort(async () => 0);
// @ts-expect-error strings need a start value
feed.sum();

const lengths = mapping((word: string) => word.length);
expectTypeOf(lengths).toEqualTypeOf<Recipe<string, number>>();
expectTypeOf(filtering((n: number) => n > 1)).toEqualTypeOf<Recipe<number, number>>();
expectTypeOf(filtering((x: string | null): x is string => x !== null)).toEqualTypeOf<
  Recipe<string | null, string>
>();
expectTypeOf(mapcatting((word: string) => [word.length])).toEqualTypeOf<Recipe<string, number>>();
expectTypeOf(taking<string>(1)).toEqualTypeOf<Recipe<string, string>>();
expectTypeOf(
  compose(
    lengths,
    filtering((n) => n > 1),
    mapping((n) => n > 2),
    taking(1),
  ),
).toEqualTypeOf<Recipe<string, boolean>>();
expectTypeOf(
  transduce(["a"], lengths, 0, (sum, n) => (sum > 9 ? reduced(sum) : sum + n)),
).toEqualTypeOf<number>();
expectTypeOf(
  transduce(
    ["a"],
    compose(
      mapping((word) => word.length),
      taking(1),
    ),
    "",
    (text, n) => text + n,
  ),
).toEqualTypeOf<string>();
expectTypeOf(
  from(["a"]).inject(
    0,
    lengths((sum: number, n) => sum + n),
  ),
).toEqualTypeOf<number>();
// @ts-expect-error the recipe takes strings
transduce([1], lengths, 0, (sum, n) => sum + n);
// @ts-expect-error 0 is true in Ruby
filtering((n: number) => n % 2);

expectTypeOf(checkEnumerable(() => from([1]))).toEqualTypeOf<Report>();
expectTypeOf(checkComparable([1])).toEqualTypeOf<Report>();
expectTypeOf(checkHashable([1])).toEqualTypeOf<Report>();
expectTypeOf(assertEnumerable(() => from([1]))).toEqualTypeOf<void>();
expectTypeOf(assertComparable([1])).toEqualTypeOf<void>();
expectTypeOf(assertHashable([1])).toEqualTypeOf<void>();
expectTypeOf(startRuby().then((ruby) => ruby.eval("x", { x: 1 }))).toEqualTypeOf<
  Promise<unknown>
>();

// Where a chain starts.
{
  class Account {
    private id = 1;
  }
  interface Point {
    x: number;
  }
  expectTypeOf(split("a b")).toEqualTypeOf<List<string>>();
  expectTypeOf(scanGroups("a", /(a)/)).toEqualTypeOf<List<List<string | undefined>>>();
  expectTypeOf(toList(["a"] as string | string[] | undefined)).toEqualTypeOf<List<string>>();
  expectTypeOf(toList(new Map([[1, "a"]]))).toEqualTypeOf<List<[number, string]>>();
  expectTypeOf(toList({ a: 1 })).toEqualTypeOf<List<[string, number]>>();
  expectTypeOf(toList(new Account())).toEqualTypeOf<List<Account>>();
  expectTypeOf(toList({ x: 1 } as Point)).toEqualTypeOf<List<Point | [string, number]>>();
}
