import { execFileSync } from "node:child_process";
import { QueryClient } from "@tanstack/query-core";
import { enableMapSet, original, produce } from "immer";
import cloneDeep from "lodash/cloneDeep";
import { autorun, makeAutoObservable, observable, observableRef, runInAction } from "mobx";
import { clone, isEmpty } from "ramda";
import { Enumerable, Enumerator, from, Hash, HashSet, inspect, List, range } from "ruby-enumerable";
import { AsyncEnumerator, fromAsync } from "ruby-enumerable/async";
import { proxy, ref as valtioRef, snapshot } from "valtio/vanilla";
import { computed, markRaw, reactive, readonly, ref, shallowRef, toRaw } from "vue";

class Host extends Enumerable {
  items = [3, 1, 2];
  *each() {
    yield* this.items;
  }
}

const SYNC = {
  "a host": () => new Host(),
  "a wrapper": () => from([3, 1, 2]),
  "a wrapper of a generator": () =>
    from(function* () {
      yield* [3, 1, 2];
    }),
  "an Enumerator": () => from([3, 1, 2]).each(),
  "a generator's Enumerator": () =>
    new Enumerator(function* () {
      yield* [3, 1, 2];
    }),
  "a blockless map": () => from([3, 1, 2]).map(),
  "a blockless minmaxBy": () => from([3, 1, 2]).minmaxBy(),
  "a chunkWhile": () => from([3, 1, 2]).chunkWhile((a, b) => a < b),
  "a chain": () => from([3]).chain([1, 2]),
  "a Lazy": () =>
    range(1, null)
      .lazy()
      .map((n) => [3, 1, 2][n - 1])
      .take(3),
  "a Range": () => range(1, 3),
  "a step": () => range(1, 5).step(2),
  "a List": () => List.of(3, 1, 2),
};
const KEYED = {
  "a Hash": () => from("abca").tally(),
  "a Hash with value keys": () => from([1, 2, 3]).groupBy((n) => [n % 2]),
  "a HashSet": () => new HashSet([3, 1, 2]),
  "a HashSet of arrays": () => new HashSet([[3], [1]]),
};
const ASYNC = {
  "an async wrapper": () => fromAsync([3, 1, 2]),
  "an AsyncEnumerator": () =>
    new AsyncEnumerator(async function* () {
      yield* [3, 1, 2];
    }),
  "an AsyncLazy": () =>
    fromAsync([3, 1, 2])
      .lazy()
      .map(async (n) => n * 2),
};

const USES = [
  (it) => it.toA(),
  (it) => it.first(2),
  (it) => it.select((x) => inspect(x).length > 0).toA?.() ?? it.count(),
  (it) => it.sortBy(inspect),
  (it) => it.eachSlice(2).toA(),
  (it) => it.eachWithIndex().next(),
  (it) => it.lazy().map(inspect).first(2),
  (it) => it.zip(it).toA?.() ?? it.count(),
  (it) => it.tally(),
  (it) => it.size,
  (it) => it.next && it.next(),
  (it) => it.peek && it.peek(),
  (it) => it.rewind && it.rewind(),
  (it) => it[Symbol.iterator] && [...it],
  (it) => JSON.stringify(it),
  (it) => it,
];

async function answersOf(collection) {
  const answers = [];
  for (const use of USES) answers.push(inspect(await use(collection)));
  return answers;
}

const HOLDERS = {
  "a bare Proxy": [(it) => new Proxy(it, {}), { ...SYNC, ...ASYNC }],
  "Vue's ref": [(it) => ref(it).value, { ...SYNC, ...KEYED, ...ASYNC }],
  "Vue's reactive": [(it) => reactive({ it }).it, { ...SYNC, ...KEYED, ...ASYNC }],
  "Valtio's proxy": [(it) => proxy({ it }).it, { ...SYNC, ...KEYED, ...ASYNC }],
  "lodash's cloneDeep": [(it) => cloneDeep({ it }).it, { ...SYNC, ...KEYED, ...ASYNC }],
};

describe.each(Object.entries(HOLDERS))("through %s", (_, [hold, makers]) => {
  test.each(Object.entries(makers))("%s answers as it does alone", async (_, make) => {
    expect(await answersOf(hold(make()))).toEqual(await answersOf(make()));
  });
});

describe("in Vue", () => {
  test("a computed value follows a List, a Hash and a HashSet through Ruby's changes", () => {
    const state = reactive({
      list: List.of(1, 2, 3),
      hash: new Hash({ a: 1, b: 2 }),
      set: new HashSet([1, 2]),
    });
    const shown = computed(() => [state.list.sum(), state.hash.sum(([, n]) => n), state.set.sum()]);
    expect(shown.value).toEqual([6, 3, 3]);
    state.list.rejectInPlace((n) => n === 2);
    state.hash.transformValuesInPlace((n) => n * 10);
    state.set.mapInPlace((n) => n + 1);
    expect(shown.value).toEqual([4, 30, 5]);
    state.list.append(5).insert(0, 1).deleteAt(1);
    state.hash.update({ c: 1 }).remove("a");
    state.set.merge([9]).subtract([2]);
    expect(shown.value).toEqual([9, 21, 12]);
  });

  test("an enumerator that is stepped by hand remembers keys as they were", () => {
    const owner = new (class Owner {})();
    const unique = reactive(
      from([1, 2, 1, 3])
        .lazy()
        .uniq((n) => [n]),
    );
    const chunks = reactive(from([0, 1, 2, 3]).chunk((n) => (n > 0 ? owner : 0)));
    expect([unique.next(), unique.next(), unique.next()]).toEqual([1, 2, 3]);
    expect([chunks.next()[1], chunks.next()[1]]).toEqual([[0], [1, 2, 3]]);
  });

  test("a readonly collection can be read", () => {
    const { list, hash } = readonly({ list: List.of(2, 1), hash: new Hash({ a: 1 }) });
    expect(inspect([list.toSorted(), hash.invert(), hash.fetch("a")])).toBe(
      '[[1, 2], {1 => "a"}, 1]',
    );
  });

  test("its own get goes round a default, and a shallow or raw one does not", () => {
    const make = () => Hash.withDefault(0);
    expect(ref(make()).value.get("a")).toBeUndefined();
    expect(
      [shallowRef(make()).value, ref(markRaw(make())).value, toRaw(ref(make()).value)].map((hash) =>
        hash.get("a"),
      ),
    ).toEqual([0, 0, 0]);
  });

  test("every reader sees value keys", () => {
    const hash = ref(new Hash([[[1], "one"]])).value;
    expect([
      hash.get([1]),
      hash.fetch([1]),
      hash.dig([1]),
      hash.valuesAt([1])[0],
      hash.hasKey([1]),
      hash.slice([1]).size,
      hash.remove([1]),
    ]).toEqual(["one", "one", "one", "one", true, 1, "one"]);
  });

  test("Ruby's readers see a default", () => {
    const hash = ref(Hash.withDefault(7)).value;
    expect([hash.valuesAt("a")[0], hash.dig("a"), hash.default()]).toEqual([7, 7, 7]);
  });

  test("an instance is not its proxy, unless it is raw", () => {
    const [plain, raw] = [new (class {})(), markRaw(new (class {})())];
    const list = ref(List.of(plain, raw)).value;
    expect([list.include(plain), list.include(raw)]).toEqual([false, true]);
  });

  test("its own pop and shift drop a count, which sliceInPlace keeps", () => {
    const list = ref(List.of(1, 2, 3, 4, 5, 6, 7)).value;
    expect([list.pop(2), list.shift(2)]).toEqual([7, 1]);
    expect([list.sliceInPlace(-2, 2), list.sliceInPlace(0, 2)]).toEqual([
      [5, 6],
      [2, 3],
    ]);
  });

  test("its own reduce refuses Ruby's forms, and the other shared names keep them", () => {
    const list = ref(List.of(2, 10, 1)).value;
    expect(() => list.reduce("+")).toThrow(TypeError);
    expect([
      list.inject("+"),
      list.findIndex(10),
      list.toSorted(),
      list.map().withIndex((n, i) => n * i),
    ]).toEqual([13, 1, [1, 2, 10], [0, 10, 2]]);
  });
});

describe("in MobX", () => {
  // MobX changes the prototype, so each test has a class of its own.
  const cartWith = (overrides) =>
    new (class Cart {
      items = [1, 2];
      constructor() {
        makeAutoObservable(this, overrides);
      }
      *each() {
        yield* this.items;
      }
    })();

  test("an each that has become a flow gets the fix", () => {
    expect(() => from(cartWith({})).sum()).toThrow("makeAutoObservable(this, { each: false })");
  });

  test("with the fix, a reaction follows the elements", () => {
    const cart = cartWith({ each: false });
    const sums = [];
    const stop = autorun(() => sums.push(from(cart).sum()));
    runInAction(() => cart.items.push(3));
    stop();
    expect(sums).toEqual([3, 6]);
  });
});

describe("what a store strips", () => {
  const make = () => ({ list: List.of(1), hash: new Hash([[[1], 2]]), set: new HashSet([[1]]) });
  const kept = (state) => Object.keys(state).filter((name) => state[name] instanceof Enumerable);

  test("MobX copies a List and a HashSet and refuses a Hash, unless they are refs", () => {
    const { list, hash, set } = make();
    expect(kept(observable({ list, set }))).toEqual([]);
    expect(() => observable({ hash })).toThrow("inherit from Map");
    const refs = { list: observableRef, hash: observableRef, set: observableRef };
    expect(kept(observable(make(), refs))).toEqual(["list", "hash", "set"]);
  });

  test("Immer drafts a List, and turns a Hash and a HashSet that it changes into plain ones", () => {
    enableMapSet();
    const changed = produce(make(), ({ list, hash, set }) => {
      list.append(2).rotateInPlace();
      hash.set(1, 2);
      set.add(3);
    });
    expect([kept(changed), changed.list]).toEqual([["list"], [2, 1]]);
    const replaced = produce(make(), (draft) => {
      draft.hash = original(draft).hash.merge(new Map([[[3], 4]]));
    });
    expect([kept(replaced), replaced.hash.get([3])]).toEqual([["list", "hash", "set"], 4]);
  });

  test("a Valtio snapshot has a List as an Array, unless it is a ref", () => {
    expect(kept(snapshot(proxy(make())))).toEqual(["hash", "set"]);
    expect(kept(snapshot(proxy({ list: valtioRef(List.of(1)) })))).toEqual(["list"]);
  });

  test.each([
    [true, ["hash", "set"]],
    [false, ["list", "hash", "set"]],
  ])(
    "TanStack Query, with structuralSharing %s, keeps %j on a refetch",
    (structuralSharing, names) => {
      const client = new QueryClient({ defaultOptions: { queries: { structuralSharing } } });
      client.setQueryData(["key"], make());
      client.setQueryData(["key"], { ...make(), list: List.of(2) });
      expect(kept(client.getQueryData(["key"]))).toEqual(names);
      client.clear();
    },
  );

  test("cloneDeep drops a default and identity keys, which clone keeps", () => {
    const hash = Hash.withDefault(0).compareByIdentity();
    const traits = (copy) => [copy.get("a"), copy.isCompareByIdentity()];
    expect([traits(cloneDeep(hash)), traits(hash.clone())]).toEqual([
      [undefined, false],
      [0, true],
    ]);
  });
});

test("React's server warns of a Hash, a HashSet and an enumerator as props, and takes their plain copies", () => {
  const script = `const { from, Hash, HashSet, List } = require("ruby-enumerable");
    const { renderToReadableStream } = require("react-server-dom-turbopack/server");
    const [hash, set, each] = [new Hash({ a: 1 }), new HashSet([1]), from([1]).each()];
    const warned = [];
    (async () => {
      for (const prop of [hash, set, each, List.of(1), new Map(hash), new Set(set), each.toArray()]) {
        warned.push(false);
        console.error = () => (warned[warned.length - 1] = true);
        await new Response(renderToReadableStream({ prop }, {})).text();
      }
      console.log(JSON.stringify(warned));
    })()`;
  const printed = execFileSync(process.execPath, ["--conditions", "react-server", "-e", script], {
    cwd: __dirname,
    env: { ...process.env, NODE_ENV: "development" },
  });
  expect(JSON.parse(printed)).toEqual([true, true, true, false, false, false, false]);
});

test("Ramda takes no List or Hash for empty and a wrapper for always empty, and its clone is no Hash's", () => {
  expect([List.of(), new Hash(), new HashSet(), from([1])].map(isEmpty)).toEqual([
    false,
    false,
    false,
    true,
  ]);
  const hash = Hash.withDefault(0).set("a", [1]);
  expect([clone(hash).get("a") === hash.get("a"), hash.clone().get("z")]).toEqual([true, 0]);
});
