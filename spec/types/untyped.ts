/* eslint-disable @typescript-eslint/no-explicit-any -- what a user's own `any` becomes is the subject */
import { expectTypeOf } from "expect-type";
import { enumerable, from, Hash, type List, type Tuple, type Wrapper } from "ruby-enumerable";
import {
  asyncEnumerable,
  type AsyncLazy,
  type AsyncWrapper,
  fromAsync,
  loop,
} from "ruby-enumerable/async";

// Sources and base classes as applications have them: untyped, generic, or another library's.

export const ranked = from({ tea: 3 }).sortBy(([, n]) => n);
export const pairs = fromAsync({ tea: 3 }).toA();

declare const rows: any[];
expectTypeOf(from(rows).sum((row) => row.price)).toEqualTypeOf<number>();
expectTypeOf(from(rows).sum(0, (row) => row.price)).toEqualTypeOf<number>();
expectTypeOf(from(rows).sum()).toEqualTypeOf<number>();
expectTypeOf(from(rows).inject(0, "+")).toEqualTypeOf<number>();
expectTypeOf(from(rows).inject("+")).toBeAny();
expectTypeOf(fromAsync(rows).sum(async (row) => row.price)).toEqualTypeOf<Promise<number>>();
expectTypeOf(from(JSON.parse("[]")).first()).toBeAny();
expectTypeOf(fromAsync(JSON.parse("[]")).first()).resolves.toBeAny();
expectTypeOf(from<number>(JSON.parse("[]"))).toEqualTypeOf<Wrapper<number>>();

declare const either: string[] | number[];
expectTypeOf(from(either)).toEqualTypeOf<Wrapper<string | number>>();
expectTypeOf(fromAsync(either)).toEqualTypeOf<AsyncWrapper<string | number>>();

export function valuesOf<K extends string, V>(
  table: Record<K, V>,
): [V[], Promise<V[]>, Hash<string, V>] {
  return [
    from(table).map(([, value]) => value),
    fromAsync(table)
      .map(([, value]) => [value])
      .then((all) => all.map(([value]) => value)),
    new Hash(table),
  ];
}

export function totalOf<K extends string, Row extends Record<K, number>>(
  all: Row[],
  key: K,
): number {
  return from(all).sum((row) => row[key]) + from(all).sum(1, (row) => row[key]);
}

export function inferredInGenerics<T, Table extends Record<string, T>>(
  all: T[],
  table: Table,
  other: Iterable<T>,
) {
  return [
    from(table).toA(),
    from(all).zip(other),
    fromAsync(all).zip(other),
    from(all).toA().dig(0, "a"),
    from(all).toSet().flatten(),
  ] as const;
}

// TypeORM's BaseEntity has this shape. spec/ecosystem-types.spec.ts compiles against the real one.
export class Stored {
  private static connection = "";
  static find<T extends Stored>(this: { new (): T } & typeof Stored): T[] {
    return this.connection ? [new this()] : [];
  }
}
export class Order extends enumerable(Stored)<number> {
  *each() {
    yield 1;
  }
}
export class Feed extends asyncEnumerable(Stored)<number> {
  async *each() {
    yield 1;
  }
}
expectTypeOf(Order.find()).toEqualTypeOf<Order[]>();
expectTypeOf(Feed.find()).toEqualTypeOf<Feed[]>();
expectTypeOf(Order.find()[0].sum()).toEqualTypeOf<number>();

export class Registry<Item> {
  private static count = 0;
  item?: Item;
}
export class Names extends enumerable(Registry)<string> {
  *each() {
    yield "a";
  }
}

export class Prices extends enumerable(Map<string, number>)<number> {
  *each() {
    yield* this.values();
  }
  override include(price: number): boolean {
    return price > 0;
  }
}
expectTypeOf([...new Prices()]).toEqualTypeOf<[string, number][]>();
expectTypeOf(new Prices().reduce("+")).toEqualTypeOf<number | undefined>();
// @ts-expect-error each is missing
export class NoPrices extends enumerable(Map<string, number>)<number> {}

export class Lengths extends enumerable(Array<string>)<number> {
  *each() {
    for (const word of this.values()) yield word.length;
  }
}
expectTypeOf([...new Lengths()]).toEqualTypeOf<string[]>();
expectTypeOf(new Lengths().inject("+")).toEqualTypeOf<number | undefined>();
// @ts-expect-error reduce is Array's
new Lengths().reduce("+");

declare const promised: Promise<string>[];
const numbers = fromAsync([1]);
expectTypeOf(numbers.zip(promised)).toEqualTypeOf<
  Promise<List<Tuple<[number, string | undefined]>>>
>();
expectTypeOf(numbers.lazy().zip(promised)).toEqualTypeOf<
  AsyncLazy<Tuple<[number, string | undefined]>>
>();
expectTypeOf(numbers.flatMap(() => promised)).toEqualTypeOf<Promise<List<string>>>();
expectTypeOf(numbers.flatMap().withIndex(() => promised)).toEqualTypeOf<Promise<List<string>>>();
expectTypeOf(numbers.lazy().flatMap(() => promised)).toEqualTypeOf<AsyncLazy<string>>();
expectTypeOf(numbers.chain(promised).next()).toEqualTypeOf<Promise<number | string>>();
expectTypeOf(from([1]).flatMap(() => promised)).toEqualTypeOf<List<Promise<string>>>();
expectTypeOf(loop(async () => {})).toEqualTypeOf<Promise<unknown>>();

export const disposables: [
  Disposable,
  Disposable,
  AsyncDisposable,
  AsyncDisposable,
  AsyncDisposable,
] = [from([1]).each(), from([1]).lazy(), numbers, numbers.chain([2]), numbers.lazy()];
