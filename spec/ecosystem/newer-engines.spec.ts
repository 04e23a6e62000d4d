// Engines after Node 20 have more methods on Map and Set. Where they are missing, they are stood in
// for here before the package loads, since it overrides only what exists.
const STAND_INS = [
  [Map.prototype, "getOrInsert"],
  [Set.prototype, "isSubsetOf"],
].filter(([prototype, name]) => !(name in prototype));

let Hash, HashSet;
beforeAll(() => {
  for (const [prototype, name] of STAND_INS) prototype[name] = () => "the engine's own";
  ({ Hash, HashSet } = jest.requireActual("ruby-enumerable"));
  for (const [prototype, name] of STAND_INS) delete prototype[name];
});

test("getOrInsert knows value keys", () => {
  const hash = new Hash([[[1], "a"]]);
  const answers = [
    hash.getOrInsert([1], "x"),
    hash.getOrInsert([2], "b"),
    hash.getOrInsertComputed([2], String),
    hash.getOrInsertComputed([3], String),
  ];
  expect([answers, hash.size]).toEqual([["a", "b", "b", "3"], 3]);
});

test("the set methods know value members", () => {
  const set = new HashSet([[1], [2]]);
  const other = new Set([[2], [3]]);
  expect([
    set.isSubsetOf(other),
    set.isSupersetOf(new Set([[1]])),
    set.isDisjointFrom(other),
    [...set.symmetricDifference(other)],
  ]).toEqual([false, true, false, [[1], [3]]]);
});

test("a Map is a set of its keys, as it is to JS", () => {
  expect([...new HashSet([1]).union(new Map([[2, "value"]]))]).toEqual([1, 2]);
});

test("isSupersetOf goes by the sizes first, as JS's does", () => {
  const endless = { size: Infinity, has: () => true, keys: jest.fn() };
  expect([new HashSet([1]).isSupersetOf(endless), endless.keys.mock.calls]).toEqual([false, []]);
});
