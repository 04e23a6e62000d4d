import { Enumerable, enumerable, from, Hash, List } from "ruby-enumerable";
import {
  assertEnumerable,
  checkComparable,
  checkEnumerable,
  checkHashable,
} from "ruby-enumerable/conformance";
import { Bag, money } from "../support/fixtures";

// The kit from both sides: classes that only look wrong, and classes that only look sound.

const rulesOf = ({ failures }) => [...new Set(failures.map(({ rule }) => rule))];
const bagOf = (makeItems, members) => () => Object.assign(new Bag(makeItems()), members);

const ANSWERS = "an override answers as the mixin would";
const LEAVES = "an override leaves the elements as they were";

let lastId = 0;
class Ticket {
  id = ++lastId;
}

class Secret {
  #n;
  constructor(n) {
    this.#n = n;
  }
  equals(other) {
    return #n in other && other.#n === this.#n;
  }
}

class Opaque {
  #n;
  constructor(n) {
    this.#n = n;
  }
  read() {
    return this.#n;
  }
}

class Labelled {
  #n;
  constructor(n) {
    this.#n = n;
  }
  get n() {
    return this.#n;
  }
}

/** A subclass whose every method only calls `super`. */
function relaying(Base) {
  class Relay extends Base {}
  for (const name of Object.getOwnPropertyNames(Enumerable.prototype).slice(1)) {
    Relay.prototype[name] = function (...args) {
      return Base.prototype[name].apply(this, args);
    };
  }
  return Relay;
}

function byIdentity(value) {
  return this.items.includes(value);
}
function byValue(value) {
  return from(this.items).include(value);
}
function lastForFirst(...args) {
  return args.length > 0 ? from([...this.each()]).first(...args) : [...this.each()].at(-1);
}

const SHARED = [money(1), money(2)];

test.each([
  ["elements with a new id at each make()", bagOf(() => [new Ticket(), { id: ++lastId }])],
  [
    "a count that grows at each make()",
    bagOf(() => Array.from({ length: (++lastId % 50) + 1 }, () => 0)),
  ],
  ["a right include over such elements", bagOf(() => [new Ticket()], { include: byValue })],
  ["a right include over private fields", bagOf(() => [new Secret(1)], { include: byValue })],
  ["a right include over values", bagOf(() => [money(1), new Date(0), true], { include: byValue })],
  [
    "an include by identity where there is no equals",
    bagOf(() => [new Ticket()], { include: byIdentity }),
  ],
  ["a Hash whose methods call super", () => new (relaying(Hash))({ a: 1, b: 2 })],
  ["a List whose methods call super", () => relaying(List).of(3, 1, 2)],
  [
    "a Map whose each gives the values",
    () =>
      new (class extends enumerable(Map) {
        each() {
          return this.values();
        }
      })([["a", 1]]),
  ],
  [
    "a method whose name was left out",
    () =>
      new (class extends enumerable(class {}, { except: ["select"] }) {
        *each() {}
        select() {
          return this;
        }
      })(),
  ],
  [
    "an iterator of its own that agrees",
    bagOf(() => [1], { [Symbol.iterator]: () => [1].values() }),
  ],
])("checkEnumerable passes %s", (_, make) => {
  expect(checkEnumerable(make).failures).toEqual([]);
});

test.each([
  [
    "a first(n) that removes elements",
    bagOf(() => [1, 2], {
      first(...args) {
        const answer = from(this.items).first(...args);
        if (args.length > 0) this.items.splice(0, args[0]);
        return answer;
      },
    }),
    LEAVES,
  ],
  [
    "a sort that reorders the storage",
    bagOf(() => [1, 2], {
      sort(...args) {
        this.items = from(this.items).sort(...args);
        return this.items.clone();
      },
    }),
    LEAVES,
  ],
  [
    "an include that is always true over records",
    bagOf(() => [{ id: 1 }], { include: () => true }),
    ANSWERS,
  ],
  [
    "an include that is always true over instances",
    bagOf(() => SHARED, { include: () => true }),
    ANSWERS,
  ],
  [
    "an include by identity, over shared values",
    bagOf(() => SHARED, { include: byIdentity }),
    ANSWERS,
  ],
  [
    "an include by identity, over private fields",
    bagOf(() => [new Secret(1)], { include: byIdentity }),
    ANSWERS,
  ],
  [
    "a first() that gives the last of two with private fields",
    bagOf(() => [new Opaque(1), new Opaque(2)], { first: lastForFirst }),
    ANSWERS,
  ],
  [
    "the same, where each pass makes them anew",
    () => ({ each: () => [new Labelled(1), new Labelled(2)], first: lastForFirst }),
    ANSWERS,
  ],
  [
    "a Hash whose include looks at the pairs",
    () =>
      new (class extends Hash {
        include(pair) {
          return from(this).include(pair);
        }
      })({ a: 1 }),
    ANSWERS,
  ],
  [
    "a wrong iterator",
    bagOf(() => [1, 2], { [Symbol.iterator]: () => [2, 1].values() }),
    "the iterator agrees with each",
  ],
  [
    "a cache that an early exit leaves half full",
    () => ({
      *each() {
        if (this.cache) return yield* this.cache;
        this.cache = [];
        for (const n of [1, 2]) yield this.cache.push(n);
      },
    }),
    "an early exit leaves the object usable",
  ],
])("checkEnumerable catches %s", (_, make, rule) => {
  expect(rulesOf(checkEnumerable(make))).toContain(rule);
});

test("a report shows what tells two instances apart, or says that nothing does", () => {
  const wrongAbout = (make) => () => assertEnumerable(bagOf(make, { first: lastForFirst }));
  expect(wrongAbout(() => [new Labelled(1), new Labelled(2)])).toThrow(
    /n=1>\s+got +#<Labelled n=2>/,
  );
  expect(wrongAbout(() => [new Opaque(1), new Opaque(2)])).toThrow(
    "prints alike, but is not the same",
  );
});

test("checkHashable catches a hashCode that gives a new instance each time", () => {
  const key = () => Object.assign(money(1), { hashCode: () => new Opaque(1) });
  expect(rulesOf(checkHashable([key(), key()]))).toContain("the hash code is stable");
});

test("checkHashable catches equal samples whose hash codes are only alike", () => {
  const key = (code = new Opaque(1)) => Object.assign(money(1), { hashCode: () => code });
  expect(rulesOf(checkHashable([key(), key()]))).toEqual(["equal values are one key"]);
});

test("checkComparable catches ties that are not transitive", () => {
  const roughly = (n) => ({
    n,
    compareTo: (other) => (Math.abs(n - other.n) <= 1 ? 0 : n - other.n),
  });
  expect(rulesOf(checkComparable([0, 1, 2].map(roughly)))).toEqual(["the order is transitive"]);
});
