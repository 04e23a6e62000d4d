// Tests for a test runner to run on the built package. They use only what Jest and Vitest share.

module.exports = function define(
  { describe, expect, test, beforeAll },
  library,
  equalityTester,
  fromAsync,
) {
  const { from, Hash, HashSet, List, range } = library;

  const MAKERS = {
    List: (word) => List.of(word),
    Hash: (word) => from([word]).groupBy(() => "key"),
    "Hash with object keys": (word) => new Hash([[{ word }, 1]]),
    "Hash whose keys collide as strings": (word) =>
      new Hash([
        [1, word],
        ["1", word],
      ]),
    HashSet: (word) => new HashSet([word]),
    "nested Hash": (word) => ({ rows: [new Hash({ inner: new HashSet([word]) })] }),
    Range: (word) => range(word, word),
    wrapper: (word) => from([word]),
    Enumerator: (word) => from([word]).each(),
    Lazy: (word) => from([word]).lazy(),
    "async wrapper": (word) => fromAsync([word]),
    AsyncEnumerator: (word) => fromAsync([word]).each(),
  };

  // These fail on purpose: runners.spec.ts reads the diffs that are printed.
  const diffs = () =>
    test.each(Object.keys(MAKERS))("diff: %s", (name) => {
      expect(MAKERS[name]("found")).toEqual(MAKERS[name]("wanted"));
    });

  describe("without the tester", diffs);

  describe("with the tester", () => {
    beforeAll(() => expect.addEqualityTesters([equalityTester]));
    diffs();

    test("Ranges are compared by their ends", () => {
      expect(range(1, null)).toEqual(range(1, null));
      expect({ span: range(0.5, 1.5) }).toStrictEqual({ span: range(0.5, 1.5) });
      expect(range(1, null)).not.toEqual(range(2, null));
      expect(range(1, 3)).not.toEqual(range(1, 4, { excludeEnd: true }));
    });

    test("a collection equals the plain one of its content", () => {
      const groups = from([1, 2, 3]).groupBy((n) => n % 2);
      expect(groups).toStrictEqual(
        new Map([
          [1, [1, 3]],
          [0, [2]],
        ]),
      );
      expect(new Set([[1]])).toStrictEqual(new HashSet([List.of(1)]));
      expect(List.of(1)).toStrictEqual([1]);
    });

    test("other content is still unequal", () => {
      expect(List.of(1)).not.toEqual([2]);
      expect(List.of(1)).not.toEqual(new Set([1]));
      expect(new Hash({ a: 1 })).not.toEqual(new Map([["a", 2]]));
      expect(new Hash({ a: 1 })).not.toEqual({ a: 1 });
      expect(List.of(1)).not.toEqual([1n]);
    });

    test("a property that is none of the contents still counts", () => {
      class Stack extends List {
        limit = 2;
      }
      class Span extends library.Range {
        constructor(label) {
          super(1, 2);
          this.label = label;
        }
      }
      const tagged = (collection) => Object.assign(collection, { tag: 1 });
      expect(tagged(List.of(1))).not.toStrictEqual([1]);
      expect(List.of(1)).not.toStrictEqual(tagged([1]));
      expect(Stack.of(1)).not.toStrictEqual([1]);
      expect(tagged(new Hash())).not.toStrictEqual(new Map());
      expect(tagged(new HashSet())).not.toStrictEqual(new Set());
      expect(new Span("a")).not.toStrictEqual(new Span("b"));
      expect(new Span("a")).not.toEqual(new Span("b"));
      expect(new (class Days extends library.Range {})(1, 2)).not.toStrictEqual(range(1, 2));
      expect([tagged(List.of(1)), new Span("a")]).toStrictEqual([tagged([1]), new Span("a")]);
    });

    test("the runner's own rules hold inside", () => {
      expect(new Hash({ a: 1 })).toEqual(new Map([["a", expect.any(Number)]]));
      expect(List.of({ a: undefined })).toEqual([{}]);
      expect(List.of({ a: undefined })).not.toStrictEqual([{}]);
      expect(List.of({ a: 1, b: 2 })).toMatchObject([{ a: 1 }]);
    });

    test("a cycle ends", () => {
      const [list, array] = [List.of(), []];
      list.push(list);
      array.push(array);
      expect(list).toEqual(array);
    });
  });
};
