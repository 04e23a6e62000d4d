import { createInterface } from "node:readline";
import { PassThrough, Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { AsyncEnumerable, fromAsync } from "ruby-enumerable/async";

// What an async pass does to its sources at its edges: at their end, after an error, and on disposal.

const dispose = (collection) => collection[Symbol.asyncDispose]();
const hostOf = (each) => Object.assign(new AsyncEnumerable(), { each });

/** An iterator that records its calls. An Error among its items is thrown. */
function spyOn(...items) {
  const iterator = {
    next: jest.fn(async () => {
      if (items[0] instanceof Error) throw items[0];
      return { done: items.length === 0, value: items.shift() };
    }),
    return: jest.fn(async () => ({ done: true })),
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}

describe("an iterator is not closed, nor read again,", () => {
  test("once it has ended as a partner", async () => {
    const partner = spyOn("a");
    expect(await fromAsync([1, 2, 3]).zip(hostOf(() => partner))).toEqual([
      [1, "a"],
      [2, undefined],
      [3, undefined],
    ]);
    expect([partner.next.mock.calls.length, partner.return.mock.calls.length]).toEqual([2, 0]);
  });

  test("once it has thrown", async () => {
    const source = spyOn(new Error("broken"));
    await expect(hostOf(() => source).toA()).rejects.toThrow("broken");
    expect(source.return).not.toHaveBeenCalled();
  });

  test("by disposal, once it has ended", async () => {
    const source = spyOn(1);
    const wrapper = fromAsync(source);
    await wrapper.toA();
    await dispose(wrapper);
    expect(source.return).not.toHaveBeenCalled();
  });
});

test("an error closes the innermost source first", async () => {
  const closed = [];
  const named = (name) =>
    hostOf(() => Object.assign(spyOn(1), { return: async () => closed.push(name) }));
  const chain = named("outer")
    .lazy()
    .flatMap(() => named("inner").lazy());
  await expect(chain.each(() => [].summ())).rejects.toThrow("summ");
  expect(closed).toEqual(["inner", "outer"]);
});

describe("disposing", () => {
  test("of a wrapper rejects a pass over a chain that was made from it", async () => {
    const wrapper = fromAsync(async function* () {
      yield* [1, 2];
    });
    const all = wrapper
      .lazy()
      .map((n) => sleep(20, n))
      .toA();
    await sleep(1);
    await dispose(wrapper);
    await expect(all).rejects.toHaveProperty("name", "AbortError");
  });

  test("while a block is awaited opens nothing that the block gives", async () => {
    const each = jest.fn(() => [1]);
    const chain = fromAsync([1])
      .lazy()
      .flatMap(() => sleep(10, hostOf(each).lazy()));
    const all = chain.toA().catch(({ name }) => name);
    await sleep(1);
    await dispose(chain);
    await sleep(20);
    expect([await all, each.mock.calls.length]).toEqual(["AbortError", 0]);
  });

  test("of an enumerator ends it, whether or not it has started", async () => {
    const [fresh, started] = [fromAsync([1, 2]).each(), fromAsync([1, 2]).each()];
    await started.peek();
    for (const enumerator of [fresh, started]) {
      await dispose(enumerator);
      await expect(enumerator.next()).rejects.toHaveProperty("name", "StopIteration");
    }
  });

  test("leaves alone a web stream that its owner has locked", async () => {
    const stream = new ReadableStream({ start: (queue) => queue.enqueue(1) });
    const wrapper = fromAsync(stream);
    const reader = stream.getReader();
    await dispose(wrapper);
    expect((await reader.read()).value).toBe(1);
  });
});

describe("the iterator of an enumerator", () => {
  test("gives back what return is given, and is then done", async () => {
    const ours = fromAsync([1, 2]).each()[Symbol.asyncIterator]();
    await ours.next();
    expect([await ours.return(7), await ours.next()]).toEqual([
      { value: 7, done: true },
      { value: undefined, done: true },
    ]);
  });

  test("gives two values as a pair", async () => {
    const iterator = fromAsync(["a"]).eachWithIndex()[Symbol.asyncIterator]();
    expect((await iterator.next()).value).toEqual(["a", 0]);
  });

  test("hands each of several overlapping calls' values to the method", async () => {
    const iterator = fromAsync([1, 2]).map()[Symbol.asyncIterator]();
    const results = await Promise.all([iterator.next(), iterator.next("a"), iterator.next("b")]);
    expect(results.map(({ value }) => value)).toEqual([1, 2, ["a", "b"]]);
  });
});

test("an enumerator can be rewound before it starts, and keeps its result at its end", async () => {
  const doubled = await fromAsync([]).map().rewind();
  const results = [
    await doubled.next().catch(({ result }) => result),
    await doubled.next().catch(({ result }) => result),
  ];
  expect(results).toEqual([[], []]);
});

test("a promise that a host's each gives is looked after before its turn", async () => {
  const early = Promise.reject(new Error("early"));
  early.catch(() => undefined);
  const guard = jest.spyOn(early, "catch");
  expect(await hostOf(() => [1, early]).first()).toBe(1);
  expect(guard).toHaveBeenCalled();
});

test("a web stream is unlocked once it has been read", async () => {
  const stream = Readable.toWeb(Readable.from([1]));
  await fromAsync(stream).toA();
  expect(stream.locked).toBe(false);
});

test.each([[{ isTTY: true }], [{ fd: 0 }], [{ session: {} }]])(
  "closing a readline leaves an input with %p open",
  async (traits) => {
    const input = Object.assign(new PassThrough(), traits);
    const first = fromAsync(createInterface({ input })).first();
    input.write("a\n");
    expect([await first, input.destroyed]).toEqual(["a", false]);
  },
);

describe("a flowing stream that no pass has reached", () => {
  async function leftToRun(stream) {
    const chain = fromAsync([0]).chain(stream.on("data", () => undefined));
    await chain.first();
    await sleep(20);
    return chain;
  }
  const chunksOf = (count, chunk) => Readable.from(Array.from({ length: count }, () => chunk));

  test.each([
    ["a megabyte of text", 2048, "x".repeat(512)],
    ["a megabyte of bytes", 2048, new Uint8Array(512)],
    ["1,024 objects", 1024, {}],
  ])("is kept up to %s, and no further", async (_, count, chunk) => {
    expect(await (await leftToRun(chunksOf(count, chunk))).count()).toBe(count + 1);
    await expect((await leftToRun(chunksOf(count + 1, chunk))).count()).rejects.toThrow(
      "has lost data",
    );
  });

  test("is held back for as long as any pass still waits for it", async () => {
    const waiting = fromAsync(chunksOf(5000, {}).on("data", () => undefined));
    const slow = fromAsync([sleep(40)])
      .chain(waiting)
      .count();
    await fromAsync([0]).chain(waiting).first();
    expect(await slow).toBe(5001);
  });

  test("is held back again when a later pass waits for it", async () => {
    const stream = new PassThrough({ objectMode: true });
    const chain = await leftToRun(stream);
    const count = fromAsync([sleep(40)])
      .chain(chain)
      .count();
    chunksOf(5000, {}).pipe(stream);
    expect(await count).toBe(5002);
  });
});
