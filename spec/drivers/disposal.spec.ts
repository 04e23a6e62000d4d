import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { setImmediate as nextTurn } from "node:timers/promises";
import { List } from "ruby-enumerable";
import { fromAsync } from "ruby-enumerable/async";
import { AsyncBag, NATURALS } from "../support/fixtures";

test("an async iterator can be disposed of, which closes its source", async () => {
  const source = new AsyncBag(NATURALS);
  {
    await using iterator = source[Symbol.asyncIterator]();
    await iterator.next();
  }
  expect([source.pulled, source.closed]).toEqual([1, 1]);
});

test("a wrapper holds nothing of a pass that is over", async () => {
  setFlagsFromString("--expose-gc");
  const collectGarbage = runInNewContext("gc");
  const wrapper = fromAsync([1]);
  const result = new WeakRef(await wrapper.toA());
  await nextTurn();
  collectGarbage();
  expect([result.deref(), wrapper.size]).toEqual([undefined, 1]);
});

test("List.fromAsync reads what Array.fromAsync does", async () => {
  const lists = await Promise.all([
    List.fromAsync(new AsyncBag([1, 2])),
    List.fromAsync([Promise.resolve(0), 0], async (n, at) => n + at + 1),
    List.fromAsync({ length: 2, 0: 1, 1: Promise.resolve(2) }),
  ]);
  expect(lists.map((list) => list.sum())).toEqual([3, 3, 3]);
});
