import { once } from "node:events";
import { createReadStream } from "node:fs";
import { createServer, get } from "node:http";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { Enumerable, Hash, List, range, StopIteration } from "ruby-enumerable";
import {
  AsyncEnumerable,
  asyncEnumerable,
  AsyncEnumerator,
  AsyncLazy,
  fromAsync,
} from "ruby-enumerable/async";
import { AsyncBag, bag, NATURALS } from "../support/fixtures";

const naturals = () => new AsyncBag(NATURALS);

async function* pair() {
  yield* [1, 2];
}

describe("the ways in", () => {
  test("give every method of the synchronous side", () => {
    const names = (type) => Object.getOwnPropertyNames(type.prototype).sort();
    expect(names(AsyncEnumerable)).toEqual(names(Enumerable));
  });

  test("include asyncEnumerable, which keeps the class's own members", async () => {
    const Feed = asyncEnumerable(
      class {
        each = pair;
        first() {
          return "own";
        }
      },
    );
    expect([
      await new Feed().sum(),
      new Feed().first(),
      new Feed() instanceof AsyncEnumerable,
    ]).toEqual([3, "own", true]);
  });

  test.each([
    ["an async generator function", pair],
    ["an async iterable", { [Symbol.asyncIterator]: pair }],
    ["an object with an async each", { each: pair }],
    ["an AsyncEnumerable", new AsyncBag([1, 2])],
    ["an AsyncEnumerator", new AsyncEnumerator(pair)],
    ["an Enumerable", bag(1, 2)],
    ["a Range", range(1, 2)],
    ["an array with a promise", [1, Promise.resolve(2)]],
    [
      "a plain generator function",
      function* () {
        yield* [1, 2];
      },
    ],
  ])("include fromAsync of %s", async (_, source) => {
    const seen = [];
    for await (const n of fromAsync(source)) seen.push(n);
    expect([seen, await fromAsync(source).toA(), await fromAsync([0]).zip(source)]).toEqual([
      [1, 2],
      [1, 2],
      [[0, 1]],
    ]);
  });

  test("explain an each that is missing, or gives a promise", async () => {
    class Feed extends AsyncEnumerable {}
    await expect(new Feed().toA()).rejects.toThrow(/Feed#each is missing.*async \*each/);
    await expect(fromAsync({ each: async () => [1] }).toA()).rejects.toThrow(/returns a promise/);
  });

  test("give the synchronous side's collections", async () => {
    expect(await fromAsync(pair).toA()).toBeInstanceOf(List);
    expect(await fromAsync(pair).tally()).toBeInstanceOf(Hash);
  });

  test("reject for a wrong call that would give a value, and throw for one that gives an enumerator", async () => {
    await expect(fromAsync(pair).first(-1)).rejects.toThrow(/invalid size/);
    expect(() => fromAsync(pair).eachSlice(0)).toThrow(/invalid size/);
  });
});

describe("blocks", () => {
  test("are awaited one at a time, in order", async () => {
    const log = [];
    await fromAsync([9, 1]).map(async (delay) => {
      log.push(`start ${delay}`);
      await sleep(delay);
      log.push(`end ${delay}`);
    });
    expect(log).toEqual(["start 9", "end 9", "start 1", "end 1"]);
  });

  test("may splice an AsyncLazy, and be a custom step", async () => {
    const inner = naturals();
    expect([
      await naturals()
        .lazy()
        .flatMap(() => inner.lazy())
        .first(2),
      inner.closed,
    ]).toEqual([[1, 2], 1]);
    expect(await new AsyncLazy(naturals(), pair).first(3)).toEqual([1, 2, 1]);
  });

  test("may not be async comparators", async () => {
    await expect(fromAsync(pair).sort(async () => 0)).rejects.toThrow(/Promise/);
  });
});

describe("a failure", () => {
  const error = new Error("failed");
  const fail = () => Promise.reject(error);

  function slowToClose(log, elements = [1, 2]) {
    return fromAsync(async function* () {
      try {
        for (const element of elements) {
          yield await (element instanceof Function ? element() : element);
        }
      } finally {
        await sleep(2);
        log.push("closed");
      }
    });
  }

  test.each([
    ["of a block", (log) => slowToClose(log).map(fail), 1],
    ["of the source", (log) => slowToClose(log, [1, fail]).toA(), 1],
    ["of a lazy block, under next", (log) => slowToClose(log).lazy().map(fail).next(), 1],
    ["of a block of zip", (log) => slowToClose(log).zip(slowToClose(log), fail), 2],
    ["of a source of zip", (log) => slowToClose(log).zip(slowToClose(log, [fail])), 2],
  ])("%s arrives as itself, after the clean-up", async (_, run, closings) => {
    const log = [];
    await expect(run(log)).rejects.toBe(error);
    expect(log).toHaveLength(closings);
  });

  test("thrown into an iterator closes the source", async () => {
    const log = [];
    const iterator = slowToClose(log)[Symbol.asyncIterator]();
    await iterator.next();
    await expect(iterator[Symbol.asyncIterator]().throw(error)).rejects.toBe(error);
    expect(log).toEqual(["closed"]);
  });
});

describe("an AsyncEnumerator", () => {
  test("serves overlapping calls in order", async () => {
    const e = naturals().toEnum();
    expect(
      await Promise.all([e.next(), e.peek(), e.next(), e.rewind().then(() => "rewound"), e.next()]),
    ).toEqual([1, 2, 2, "rewound", 1]);
  });

  test("goes on serving after the end", async () => {
    const e = fromAsync([1]).each();
    const [, end] = await Promise.allSettled([e.next(), e.next(), e.next()]);
    expect(end.reason).toBeInstanceOf(StopIteration);
    expect(await (await e.rewind()).next()).toBe(1);
  });

  test("is closed by a break", async () => {
    const source = naturals();
    for await (const slice of source.eachSlice(2)) if (slice) break;
    for await (const n of source) if (n) break;
    expect([source.pulled, source.closed]).toEqual([3, 2]);
  });
});

describe("real sources", () => {
  test("a Readable is destroyed by an early exit, and refuses a second pass", async () => {
    const stream = Readable.from(NATURALS);
    const numbers = fromAsync(stream);
    expect([await numbers.first(3), stream.destroyed]).toEqual([[1, 2, 3], true]);
    await expect(numbers.first()).rejects.toThrow(/only once/);
  });

  test("readline gives the lines of a file, and the file is closed", async () => {
    let input;
    const lines = fromAsync(async function* () {
      input = createReadStream(__filename);
      try {
        yield* createInterface({ input });
      } finally {
        input.destroy();
      }
    });
    expect(
      await lines
        .lazy()
        .grep(/^describe/)
        .first(),
    ).toBe('describe("the ways in", () => {');
    expect(input.destroyed).toBe(true);
  });

  test("a web ReadableStream is cancelled by an early exit", async () => {
    const numbers = range(1, null).each();
    const cancel = jest.fn();
    const stream = new ReadableStream({
      pull: (controller) => controller.enqueue(numbers.next()),
      cancel,
    });
    expect(await fromAsync(stream).find((n) => n > 2)).toBe(3);
    expect(cancel).toHaveBeenCalledTimes(1);
  });

  test("a paged API is asked for no page beyond an early exit", async () => {
    const requested = [];
    const server = createServer(({ url }, response) => {
      const page = Number(url.slice(1));
      requested.push(page);
      response.end(
        JSON.stringify({ items: [page * 10, page * 10 + 1], next: page < 5 && page + 1 }),
      );
    });
    await once(server.listen(0, "127.0.0.1"), "listening");

    class Pages extends AsyncEnumerable {
      async *each() {
        for (let page = 1; page;) {
          const [response] = await once(
            get(`http://127.0.0.1:${server.address().port}/${page}`, { agent: false }),
            "response",
          );
          const { items, next } = await json(response);
          yield* items;
          page = next;
        }
      }
    }

    try {
      expect([await new Pages().first(4), requested.splice(0)]).toEqual([
        [10, 11, 20, 21],
        [1, 2],
      ]);
      expect([await new Pages().count(), requested]).toEqual([10, [1, 2, 3, 4, 5]]);
    } finally {
      await once(server.close(), "close");
    }
  });
});
