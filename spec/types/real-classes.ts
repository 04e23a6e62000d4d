import { expectTypeOf } from "expect-type";
import {
  comparable,
  type Enumerable,
  enumerable,
  from,
  Hash,
  include,
  List,
  type Tuple,
} from "ruby-enumerable";
import {
  type AsyncEnumerable,
  asyncEnumerable,
  fromAsync,
  includeAsync,
} from "ruby-enumerable/async";

// A subclass that adds only optional fields, or none, is its base class to TypeScript.
export class Row {
  cells = [""];
}
export class Sep extends Row {
  prev?: Row;
}
export class Blank extends Row {}
const rows = List.of(new Row());
const mixed = List.of<Row | string>();
expectTypeOf(rows.reject((row) => row instanceof Sep)).toEqualTypeOf<List<Row>>();
expectTypeOf(rows.reject((row): row is Blank => row instanceof Blank)).toEqualTypeOf<List<Row>>();
expectTypeOf(mixed.reject((row): row is Sep => row instanceof Sep)).toEqualTypeOf<
  List<Row | string>
>();
expectTypeOf(mixed.reject((row): row is Row => row instanceof Row)).toEqualTypeOf<List<string>>();
expectTypeOf(rows.partition((row): row is Sep => row instanceof Sep)).toEqualTypeOf<
  Tuple<[List<Sep>, List<Row>]>
>();
expectTypeOf(rows.grepV(Sep)).toEqualTypeOf<List<Row>>();
expectTypeOf(
  rows
    .lazy()
    .reject((row): row is Sep => row instanceof Sep)
    .toA(),
).toEqualTypeOf<List<Row>>();
expectTypeOf(fromAsync(rows).reject((row): row is Sep => row instanceof Sep)).toEqualTypeOf<
  Promise<List<Row>>
>();

export function others<T, S extends T>(
  all: List<T>,
  guard: (element: T) => element is S,
): List<Exclude<T, S>> {
  return all.reject(guard);
}
export function withoutText<T>(all: List<T>): List<Exclude<T, string>> {
  return all.grepV(String);
}

// A class is read by its each, and not by the iterator of its base.
export class Prices extends enumerable(Map<string, number>)<number> {
  each() {
    return this.values();
  }
}
expectTypeOf(from(new Prices()).toA()).toEqualTypeOf<List<number>>();
expectTypeOf(fromAsync(new Prices()).toA()).toEqualTypeOf<Promise<List<number>>>();
expectTypeOf(from("a").zip(new Prices())[0][1]).toEqualTypeOf<number | undefined>();
expectTypeOf(from("a").chain(new Prices()).toA()).toEqualTypeOf<List<string | number>>();
expectTypeOf(from(new Hash({ a: 1 })).toA()).toEqualTypeOf<List<[string, number]>>();

// A base whose constructor is protected.
export class Entity {
  static table = "entities";
  protected constructor(readonly id: number) {}
}
export class Basket extends enumerable(Entity, { only: ["sum"] })<number> {
  constructor() {
    super(1);
  }
  *each() {
    yield this.id;
  }
}
export class Feed extends asyncEnumerable(Entity)<number> {
  async *each() {
    yield this.id;
  }
}
export class Rank extends comparable(Entity) {
  compareTo(other: Rank) {
    return this.id - other.id;
  }
}
export interface Ring extends Enumerable<number> {}
export class Ring extends Entity {
  static make = () => new Ring(1);
  each() {
    return [this.id];
  }
}
export class Rings extends enumerable(Ring) {}
include(Ring);
export interface Inbox extends AsyncEnumerable<number> {}
export class Inbox extends Entity {
  async *each() {
    yield this.id;
  }
}
includeAsync(Inbox, { except: ["zip"] });
expectTypeOf([new Basket().sum(), Ring.make().sum(), Basket.table.length]).toEqualTypeOf<
  number[]
>();
expectTypeOf(new Rank(1).lt(new Rank(2))).toEqualTypeOf<boolean>();
// @ts-expect-error it has no each
include(Entity);
// @ts-expect-error there is no such method
includeAsync(Inbox, { only: ["summ"] });
// @ts-expect-error a function is no class
enumerable(() => 1);

// Any string may be looked for among literal ones.
declare const verb: string;
declare const ids: List<string & { brand: "id" }>;
const verbs = ["get", "put"] as const;
from(verbs).include(verb);
from(verbs).lazy().member(verb);
from(verbs).count(verb);
List.from(verbs).index(verb);
from(verbs).toSet().include(verb);
from(verbs).tally().include(verb);
void fromAsync(verbs).include(verb);
// @ts-expect-error a number is never among them
from(verbs).include(1);
// @ts-expect-error a branded string stays apart
ids.include(verb);
