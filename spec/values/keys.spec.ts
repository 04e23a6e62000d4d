import fc from "fast-check";
import { equals, from, Hash, HashSet, range } from "ruby-enumerable";
import { attempt } from "../support/fixtures";

// The work is counted, not timed: each id counts how often it is hashed or compared.

let steps = 0;

class Id {
  constructor(readonly n) {}
  hashCode() {
    steps++;
    return this.n;
  }
  equals(other) {
    steps++;
    return this.n === other.n;
  }
}

function stepsOf(action) {
  steps = 0;
  return [action(), steps];
}

function linked(count, make) {
  const nodes = Array.from({ length: count }, (_, at) => make(new Id(at)));
  nodes.forEach((node, at) => Object.assign(node, { prev: nodes[at - 1], next: nodes[at + 1] }));
  return nodes;
}

function orders(count, customerCount) {
  const customers = Array.from({ length: customerCount }, (_, n) => ({
    orders: [],
    id: new Id(n),
  }));
  return Array.from({ length: count }, (_, n) => {
    const order = { id: new Id(n), customer: customers[n % customerCount] };
    order.customer.orders.push(order);
    return order;
  });
}

describe("records that hold a cycle take a few steps each", () => {
  const COUNT = 3000;

  test.each([
    [
      "doubly linked",
      () => from(linked(COUNT, (id) => ({ prev: null, next: null, id }))).toSet(),
      COUNT,
    ],
    [
      "linked forwards first",
      () => from(linked(COUNT, (id) => ({ id, next: null }))).toSet(),
      COUNT,
    ],
    [
      "inside an array key",
      () => from(linked(COUNT, (id) => ({ id }))).groupBy((node) => [node]),
      COUNT,
    ],
    ["by a few customers", () => from(orders(COUNT, 3)).groupBy((order) => order.customer), 3],
    ["by many customers", () => from(orders(COUNT, 1000)).groupBy((order) => order.customer), 1000],
    ["the orders themselves", () => from(orders(COUNT, 3)).uniq(), COUNT],
  ])("%s", (_, action, size) => {
    const [result, count] = stepsOf(action);
    expect(result.size).toBe(size);
    expect(count).toBeLessThan(COUNT * 100);
  });
});

test("two records of a long linked list are told apart when their hashes collide", () => {
  const nodes = linked(4000, (id) => ({ prev: null, next: null, id }));
  const held = [nodes[2000]];
  const set = new HashSet([held]);
  // A changed key keeps its hash in the index, as if it had collided.
  held[0] = nodes[3000];
  expect(set.has([nodes[2000]])).toBe(false);
});

test("a record that is reached in many ways is hashed once", () => {
  const records = [];
  for (const n of range(0, 59)) {
    records.push({ id: new Id(n), a: records[n - 1], b: records[n - 2] });
  }
  const [set, count] = stepsOf(() => from(records).toSet());
  expect([set.size, count < 60 * 60]).toEqual([60, true]);
});

test("equal cycles are one key, wherever they close", () => {
  const KINDS = [
    [() => [], (node, at, part) => node.push(part), () => []],
    [() => ({}), (node, at, part) => (node[`k${at}`] = part), () => new Map()],
  ];
  const node = fc.tuple(fc.nat(1), fc.array(fc.integer({ min: -2, max: 5 }), { maxLength: 11 }));
  const agree = fc.property(fc.array(node, { minLength: 1, maxLength: 6 }), (shape) => {
    // With two copies, each points into the other, and the second has Maps for objects.
    const build = (copies) => {
      const nodes = range(1, copies).map((copy) =>
        shape.map(([kind]) => KINDS[kind][copy === 1 ? 0 : 2]()),
      );
      nodes.forEach((own, copy) =>
        shape.forEach(([kind, links], at) =>
          links.forEach((link, place) => {
            const part = link < 0 ? link : nodes[(copy + 1) % copies][link % shape.length];
            if (own[at] instanceof Map) own[at].set(`k${place}`, part);
            else KINDS[kind][1](own[at], place, part);
          }),
        ),
      );
      return nodes.map(([first]) => first);
    };
    expect(new HashSet([...build(1), ...build(2)]).size).toBe(1);
  });
  fc.assert(agree, { seed: 1, numRuns: 300 });
});

describe("a key that has been changed", () => {
  test("leaves nothing behind when it is deleted", () => {
    const set = new HashSet();
    const [, count] = stepsOf(() => {
      for (let round = 0; round < 500; round++) {
        const job = { id: new Id(1), state: "new" };
        set.add(job);
        job.state = "done";
        if (round % 2) set.add(job);
        set.delete(job);
      }
    });
    expect([set.size, count < 500 * 5]).toEqual([0, true]);
  });

  test("does not disturb the keys that were filed beside it", () => {
    const keys = range(0, 2).map((n) => ({
      n,
      hashCode: () => 1,
      equals: (other) => other.n === n,
    }));
    for (const gone of keys) {
      const set = new HashSet(keys);
      set.delete(gone);
      expect(keys.map((key) => set.has({ ...key }))).toEqual(keys.map((key) => key !== gone));
    }
  });
});

test("a for…of over a collection that is refilled with the same keys ends", () => {
  const [hash, set] = [
    new Hash([
      [[1], 1],
      [2, 2],
    ]),
    new HashSet([1]),
  ];
  const met = [];
  for (const [key] of hash) if (met.push(key) < 9) hash.rehash();
  for (const member of set) if (met.push(member) < 9) set.replace([1, 2]).reset();
  expect(met).toEqual([[1], 2, 1, 1, 2]);
});

test("a pass that has ended in any way no longer stands in the way of a rehash", () => {
  const hash = new Hash({ a: 1, b: 2 });
  const stepped = hash.each();
  hash.first();
  attempt(() => hash.eachKey(() => hash.rehash()));
  stepped.next();
  expect(() => hash.rehash()).toThrow(/rehash during iteration.*rewind/);
  stepped.rewind();
  expect(hash.rehash()).toBe(hash);
});

test("a plain object is asked for the keys that matter, and never listed", () => {
  const ownKeys = jest.fn(Reflect.ownKeys);
  const table = new Proxy({ a: "x", b: 2 }, { ownKeys });
  const hash = new Hash({ a: "x", toString: 1 });
  expect(equals(hash.transformKeys(table), { x: "x", toString: 1 })).toBe(true);
  expect([hash.subset(table), hash.slice("a").subset(table)]).toEqual([false, true]);
  expect(ownKeys).not.toHaveBeenCalled();
});

test.each([
  ["Set", (members) => new Set(members)],
  ["Map", (members) => new Map(members.map((member, at) => [at, member]))],
])("cycles through a small or a large %s are keys by value", (_, collect) => {
  function team(name, size) {
    const record = { name };
    const members = range(1, size).map((id) => ({ id, record }));
    return Object.assign(record, { members: collect(members.toArray()) });
  }
  for (const size of [2, 70]) {
    const teams = [team("a", size), team("b", size)];
    const set = new HashSet(teams);
    expect([set.size, set.has(teams[0]), set.has(team("c", size))]).toEqual([2, true, false]);
  }
  expect(new HashSet([team("a", 1), team("a", 1)]).size).toBe(1);
});
