import { Enumerable, Enumerator, from, Hash, HashSet, inspect, List, range } from "ruby-enumerable";
import { fromAsync } from "ruby-enumerable/async";

test.each([
  ["a wrapper", from([1, 2]), "[1,2]"],
  ["a wrapper of pairs", from({ a: 1 }), '[["a",1]]'],
  ["an Enumerator", from(["a"]).eachWithIndex(), '[["a",0]]'],
  [
    "a Lazy",
    range(1, 3)
      .lazy()
      .map((n) => n * 2),
    "[2,4,6]",
  ],
  [
    "the start of an endless Lazy",
    range(1, null)
      .lazy()
      .select((n) => n > 1)
      .take(2),
    "[2,3]",
  ],
  [
    "an endless Lazy up to a refusal",
    range(1, null)
      .lazy()
      .takeWhile((n) => n < 3),
    "[1,2]",
  ],
  ["a zip with an endless partner", from([1]).lazy().zip(range(5, null)), "[[1,5]]"],
  ["an empty cycle", from([]).cycle(), "[]"],
  ["a List", List.of(1), "[1]"],
  ["a HashSet", new HashSet([[1]]), "[[1]]"],
  ["collections inside collections", new Hash({ a: from([from([1]).each()]) }), '{"a":[[1]]}'],
  ["Date keys", new Hash([[new Date(0), 1]]), '{"1970-01-01T00:00:00.000Z":1}'],
  [
    "object keys",
    new Hash([
      [{ a: 1 }, 1],
      [{ a: 2 }, 2],
    ]),
    JSON.stringify({ [inspect({ a: 1 })]: 1, [inspect({ a: 2 })]: 2 }),
  ],
])("%s serialises as its content", (_, value, json) => {
  expect(JSON.stringify(value)).toBe(json);
});

test.each([
  ["an endless wrapper", from(range(1, null))],
  [
    "an endless Lazy",
    range(1, null)
      .lazy()
      .map((n) => n),
  ],
  [
    "a filtered endless Lazy",
    range(1, null)
      .lazy()
      .select((n) => n > 1),
  ],
  ["a cycle", from([1]).cycle()],
  [
    "a chain with an endless part",
    from([1])
      .lazy()
      .select(() => true)
      .chain(range(1, null)),
  ],
  ["produce", Enumerator.produce(1, (n) => n + 1)],
  ["an async wrapper", fromAsync([1])],
  ["an AsyncEnumerator", fromAsync([1]).eachSlice(2)],
  ["an AsyncLazy", fromAsync([1]).lazy()],
])("%s serialises as its inspect", (_, value) => {
  expect(JSON.stringify(value)).toBe(JSON.stringify(inspect(value)));
});

test("serialising an enumerator leaves its cursor where it was", () => {
  const letters = from("abc").each();
  expect([letters.next(), JSON.stringify(letters), letters.next()]).toEqual([
    "a",
    '["a","b","c"]',
    "b",
  ]);
});

test("a host's JSON stays its own", () => {
  class Crew extends Enumerable {
    ship = "Ark";
    *each() {
      yield "Ada";
    }
  }
  expect(JSON.stringify(new Crew())).toBe('{"ship":"Ark"}');
});
