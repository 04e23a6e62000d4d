// npx tsx examples/domain-classes.ts
import { Comparable, Enumerable, enumerable, inspect } from "ruby-enumerable";

class Entity {
  constructor(readonly id: string) {}
}

/** A generic class that already has a superclass. */
class Tree<T> extends enumerable(Entity)<T> {
  constructor(
    id: string,
    readonly value: T,
    readonly children: Tree<T>[] = [],
  ) {
    super(id);
  }

  *each(): Generator<T> {
    yield this.value;
    for (const child of this.children) yield* child;
  }

  *withDepth(depth = 0): Generator<[T, number]> {
    yield [this.value, depth];
    for (const child of this.children) yield* child.withDepth(depth + 1);
  }

  levels() {
    return this.enumFor("withDepth")
      .groupBy(([, depth]) => depth)
      .transformValues((level) => level.map(([value]) => value));
  }
}

/** A value object: it adds up through `plus`, sorts through Comparable, and is a Hash key. */
class Money extends Comparable {
  constructor(readonly cents: number) {
    super();
  }

  plus(other: Money): Money {
    return new Money(this.cents + other.cents);
  }

  compareTo(other: Money): number {
    return this.cents - other.cents;
  }

  hashCode(): number {
    return this.cents;
  }

  inspect(): string {
    return `$${(this.cents / 100).toFixed(2)}`;
  }
}

class Inventory extends Enumerable<{ name: string; price: Money }> {
  constructor(private readonly cents: Record<string, number>) {
    super();
  }

  *each() {
    for (const [name, cents] of Object.entries(this.cents)) yield { name, price: new Money(cents) };
  }
}

const staff = new Tree("1", "Ada", [
  new Tree("2", "Grace", [new Tree("3", "Lin")]),
  new Tree("4", "Matz"),
]);
console.log(
  "Longest name:",
  staff.maxBy((name) => name.length),
);
console.log("Levels:", inspect(staff.levels()));

const stock = new Inventory({ saw: 1850, nails: 425, glue: 425, plane: 6900 });
const prices = stock.map(({ price }) => price);
console.log("Total:", inspect(prices.reduce("+")));
console.log(
  "Cheapest first:",
  stock
    .sortBy(({ price, name }) => [price, name])
    .map(({ name }) => name)
    .join(", "),
);
console.log("Price points:", inspect(prices.tally()));
console.log("Capped:", inspect(prices.map((price) => price.clamp(null, new Money(2000)))));
