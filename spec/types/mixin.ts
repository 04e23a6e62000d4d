import { expectTypeOf } from "expect-type";
import { comparable, Enumerable, enumerable, from, Hash, include, List } from "ruby-enumerable";
import { asyncEnumerable } from "ruby-enumerable/async";

// Everything here is exported, so that its declaration has to be emitted too.

export class Model {
  static table = "models";
  id = 1;
}

export class Address extends enumerable(Model, { except: ["zip", "select"] })<string> {
  zip = "";
  *each() {
    yield this.zip;
  }
  select(wanted: string[]): Address {
    return Object.assign(new Address(), { zip: wanted[0] });
  }
  override include(line: string): boolean {
    return line === this.zip || super.include(line);
  }
}
expectTypeOf(Address.table).toEqualTypeOf<string>();
expectTypeOf(new Address().zip).toEqualTypeOf<string>();
expectTypeOf(new Address().select([]).map((line) => line.length)).toEqualTypeOf<List<number>>();
expectTypeOf(new Address().eachSlice(2, () => {})).toEqualTypeOf<Address>();
expectTypeOf(from(new Address()).zip([1]).size).toEqualTypeOf<number>();
export const slices = new Address().eachSlice(2);

export class Order<T> extends enumerable(Model, { only: ["map", "sum"] })<T> {
  count = 0;
  *each(): Generator<T> {}
  names() {
    return this.map(String);
  }
}
expectTypeOf<keyof Order<number>>().toEqualTypeOf<
  "id" | "count" | "names" | "each" | "map" | "sum" | typeof Symbol.iterator
>();
expectTypeOf(new Order<number>().sum()).toEqualTypeOf<number>();
expectTypeOf([...new Order<Date>()]).toEqualTypeOf<Date[]>();

// @ts-expect-error each is missing
export class NoEach extends enumerable(Model, { only: ["map"] })<number> {}
// @ts-expect-error there is no such method
enumerable(Model, { only: ["mop"] });
// @ts-expect-error there is no such method
asyncEnumerable(Model, { except: ["each"] });
// @ts-expect-error one option or the other
enumerable(Model, { only: ["map"], except: ["sum"] });
// @ts-expect-error there is no such option
enumerable(Model, { omit: ["map"] });

export class Ranked extends comparable(enumerable(Model, { only: ["max"] })<number>) {
  *each() {
    yield 1;
  }
  compareTo(other: Ranked) {
    return this.id - other.id;
  }
}
expectTypeOf(new Ranked().max()).toEqualTypeOf<number | undefined>();

export class Feed extends asyncEnumerable(Model, { except: ["count"] })<number> {
  count = "many";
  async *each() {
    yield 1;
  }
}
expectTypeOf(new Feed().sum()).toEqualTypeOf<Promise<number>>();
expectTypeOf(new Feed().eachSlice(2, () => {})).toEqualTypeOf<Promise<Feed>>();

export class Crate<T> {
  private entries: T[] = [];
  protected count = 0;
  protected min: unknown;
  first = "label";
  *each() {
    yield* this.entries;
  }
}
export const EnumerableCrate = enumerable(Crate);
export const crate = new EnumerableCrate<number>();
expectTypeOf(crate.take(1)).toEqualTypeOf<List<number>>();
expectTypeOf(crate.reverseEach(() => {}).first).toEqualTypeOf<string>();
// @ts-expect-error it is the class's own, and protected
crate.count(() => true);
// @ts-expect-error it is the class's own, and protected
crate.min();
// @ts-expect-error it is the class's own, and private
crate.entries();
expectTypeOf(new (enumerable(Crate, { only: ["toA"] }))<Date>().toA()).toEqualTypeOf<List<Date>>();
// @ts-expect-error it was not chosen
new (enumerable(Crate, { only: ["toA"] }))<Date>().take(1);

export class Tabs {
  private max = 9;
  select(id: number): string {
    return `tab ${id} of ${this.max}`;
  }
}
export class OpenTabs extends enumerable(Tabs)<number> {
  *each() {
    yield 1;
  }
  override select(id: number): string {
    return super.select(id);
  }
  override include(id: number): boolean {
    return id === 1;
  }
}
expectTypeOf(new OpenTabs().findAll((n) => n > 0)).toEqualTypeOf<List<number>>();
export class PlainTabs extends enumerable(Tabs)<number> {
  *each() {
    yield 1;
  }
}
// @ts-expect-error select is the base's
new PlainTabs().select((n: number) => n > 0);

export class Loose {
  [field: string]: unknown;
}
export class LooseRows extends enumerable(Loose)<number> {
  *each() {
    yield 1;
  }
}
export const rows: Enumerable<number> = new LooseRows();

export class Bare extends enumerable(class {})<number> {
  *each() {
    yield 1;
  }
}
export const bare: Enumerable<number> = new Bare();

export class Stock extends enumerable(Map<string, number>)<number> {
  each() {
    return this.values();
  }
}
expectTypeOf(new Stock().sum()).toEqualTypeOf<number>();
expectTypeOf(new Stock().sum(1)).toEqualTypeOf<number>();

export class Lengths extends enumerable(Set<string>)<[string, number]> {
  *each(): Generator<[string, number]> {}
}
expectTypeOf(new Lengths().toH()).toEqualTypeOf<Hash<string, number>>();

export interface Ring extends Pick<Enumerable<number>, "sum">, Iterable<number> {}
export class Ring {
  *each() {
    yield 1;
  }
}
include(Ring, { only: ["sum"] });
expectTypeOf(new Ring().sum()).toEqualTypeOf<number>();
// @ts-expect-error there is no such method
include(Ring, { only: ["summ"] });
// @ts-expect-error one option or the other
include(Ring, { only: ["sum"], except: ["map"] });
[Ring].forEach(include);
export const decorate = (type: typeof Ring, context: unknown) => include(type, context);

type Cat = { name: string; lives: number };
type Dog = { name: string; tricks: string[] };
declare const pets: List<Cat> | List<Dog>;
expectTypeOf(pets.groupBy((pet) => pet.name)).toEqualTypeOf<Hash<string, List<Cat | Dog>>>();
expectTypeOf(pets.collect((pet) => pet.name)).toEqualTypeOf<List<string>>();
expectTypeOf(pets.filterMap((pet) => "lives" in pet && pet.lives)).toEqualTypeOf<List<number>>();
expectTypeOf(pets.toH((pet) => [pet.name, 1])).toEqualTypeOf<Hash<string, number>>();
expectTypeOf(pets.sum((pet) => pet.name.length)).toEqualTypeOf<number>();
expectTypeOf(pets.inject("", (all, pet) => all + pet.name)).toEqualTypeOf<string>();
expectTypeOf(pets.select((pet) => pet.name > "a")).toEqualTypeOf<List<Cat | Dog>>();
expectTypeOf(pets.maxBy((pet) => pet.name)).toEqualTypeOf<Cat | Dog | undefined>();
expectTypeOf(
  from(pets)
    .chunk((pet) => pet.name)
    .count(),
).toEqualTypeOf<number>();
// @ts-expect-error only a cat has lives
pets.sum((pet) => pet.lives);
