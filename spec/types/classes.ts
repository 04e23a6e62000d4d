import { expectTypeOf } from "expect-type";
import {
  Comparable,
  comparable,
  Enumerable,
  enumerable,
  enumFor,
  from,
  Hash,
  include,
  List,
  range,
} from "ruby-enumerable";

// Everything here is exported, so that its declaration has to be emitted too.

export class Entity {
  static count = 0;
  protected version = 1;
  constructor(readonly id: string) {}
}

export class Folder<T> extends enumerable(Entity)<T> {
  items: T[] = [];

  *each() {
    yield* this.items;
  }

  *tagged(tag: string): Generator<[string, T]> {
    for (const item of this.items) yield [tag, item];
  }

  // The methods work on `this` while the element type is still open.
  summary(other: Iterable<number>) {
    return {
      pairs: this.enumFor("tagged", "x").toA(),
      viaFunction: enumFor(this, "tagged", "x").toA(),
      slices: this.toEnum("eachSlice", 2).toA(),
      rows: this.zip(other),
      groups: this.groupBy(() => this.version),
      found: this.include(this.items[0]) && this.select((item) => item !== null).first(),
    };
  }

  override first(): T | undefined;
  override first(count: number): List<T>;
  override first(count?: number): T | undefined | List<T> {
    return count === undefined ? this.items[0] : super.first(count);
  }
}
expectTypeOf(Folder.count).toEqualTypeOf<number>();
expectTypeOf(new Folder<Date>("a").id).toEqualTypeOf<string>();
expectTypeOf(new Folder<Date>("a").summary([]).pairs).toEqualTypeOf<List<[string, Date]>>();
expectTypeOf(new Folder<Date>("a").eachSlice(2, () => {})).toEqualTypeOf<Folder<Date>>();
expectTypeOf([...new Folder<Date>("a")]).toEqualTypeOf<Date[]>();

// @ts-expect-error each is missing
export class Empty extends Enumerable<number> {}
// @ts-expect-error each is missing
export class EmptyEntity extends enumerable(Entity)<number> {}

export class Box<T> {
  constructor(readonly item: T) {}
  each(): T[] {
    return [this.item];
  }
}
export const EnumerableBox = enumerable(Box);
expectTypeOf(new EnumerableBox("a").first()).toEqualTypeOf<string | undefined>();

export class Chain {
  static empty = true;
  first = { value: 1 };
  count = 1;
  *each() {
    yield this.first.value;
  }
}
export const EnumerableChain = enumerable(Chain);
expectTypeOf(EnumerableChain.empty).toEqualTypeOf<boolean>();
expectTypeOf(new EnumerableChain().count).toEqualTypeOf<number>();
expectTypeOf(new EnumerableChain().take(1)).toEqualTypeOf<List<number>>();

export interface Wheel extends Enumerable<number> {}
@include
export class Wheel {
  *each() {
    yield 1;
  }
}
expectTypeOf(new Wheel().sum()).toEqualTypeOf<number>();
// @ts-expect-error the class has no each
include(Entity);

export class Level extends Comparable {
  rank = 0;
  compareTo(other: Level | number) {
    return this.rank - (typeof other === "number" ? other : other.rank);
  }
  isAbove(other: this) {
    return this.gt(other);
  }
}
expectTypeOf(new Level().lt(1)).toEqualTypeOf<boolean>();
expectTypeOf(new Level().lte(1)).toEqualTypeOf<boolean>();
expectTypeOf(new Level().gt(1)).toEqualTypeOf<boolean>();
expectTypeOf(new Level().gte(1)).toEqualTypeOf<boolean>();
expectTypeOf(new Level().equals(1)).toEqualTypeOf<boolean>();
expectTypeOf(new Level().between(1, new Level())).toEqualTypeOf<boolean>();
expectTypeOf(new Level().clamp(new Level(), null)).toEqualTypeOf<Level>();
expectTypeOf(new Level().clamp(range(1, 2))).toEqualTypeOf<Level | number>();
// @ts-expect-error compareTo takes no string
new Level().lt("a");

export class Named extends comparable(Entity) {
  compareTo(other: Named) {
    return this.id.length - other.id.length;
  }
}
expectTypeOf(new Named("a").lt(new Named("b"))).toEqualTypeOf<boolean>();
// @ts-expect-error compareTo is missing
export class Unordered extends comparable(Entity) {}

export class Stack<T> extends List<T> {
  top() {
    return this.last();
  }
}

export const inferred = {
  wrapper: from([1]),
  mapper: from([1]).map(),
  selector: from([1]).select(),
  pairs: from([1]).eachWithIndex(),
  lazyPairs: from([1]).lazy().withIndex(),
  rows: from([1]).zip("a"),
  chain: from([1]).chain("a"),
  matched: from([1, "a"]).grep(String),
  counts: Hash.withDefault(0),
  order: from([1]).minmax(),
};

export function longest<T extends { length: number }>(items: Iterable<T>) {
  return from(items).maxBy((item) => item.length);
}

export class Open<T> extends Enumerable<T> {
  *each(): Generator<T> {}

  everything<U>(other: Iterable<U>, convert: (item: T) => U) {
    return [
      this.flatMap(convert),
      this.filterMap(convert),
      this.compact(),
      this.grep(String),
      this.grepV(String),
      this.grep((item) => item !== null, convert),
      this.chunk(convert),
      this.chain(other),
      this.zip(other, this),
      this.toA().flatten(),
      this.toA().flatten(2),
      this.eachSlice(2),
      this.map().withIndex(),
      this.map().withIndex(convert),
      this.groupBy().each(convert),
      this.lazy().flatMap(convert),
      this.lazy().withIndex(),
      this.toEnum().plus(other),
      this.partition(() => true),
      this.inject([] as T[], (all, item) => [...all, item]),
      this.sum((item) => Number(item)),
    ] as const;
  }
}

export function total<T extends number>(numbers: Enumerable<T>) {
  return [numbers.sum(), numbers.sum((n) => n)] as const;
}
