import { spawn, spawnSync } from "node:child_process";
import { EventEmitter, on, once } from "node:events";
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface, promises } from "node:readline";
import { PassThrough, Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { from, List } from "ruby-enumerable";
import { AsyncEnumerable, AsyncEnumerator, fromAsync } from "ruby-enumerable/async";
import { cells, expectedOf, names, outcomeOf } from "../support/streams/table.cjs";

describe.each(names)("%s", (name) => {
  test.each(cells)("in the position of %s, when it %s", async (position, fate) => {
    expect(await outcomeOf(fromAsync, name, position, fate)).toEqual(expectedOf(name, fate));
  });

  // Jest outlives an unhandled error, and a handle that is left open. A process of its own does not.
  test("goes through the whole table in a child, which ends by itself", () => {
    const table = join(__dirname, "../support/streams/table.cjs");
    const options = { encoding: "utf8", timeout: 50_000 };
    const { status, stdout, stderr } = spawnSync(process.execPath, [table, name], options);
    expect([status, stderr]).toEqual([0, ""]);
    expect(
      stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ).toEqual(cells.map(([, fate]) => expectedOf(name, fate)));
  }, 60_000);
});

const folder = mkdtempSync(join(tmpdir(), "streams-"));
afterAll(() => rmSync(folder, { recursive: true }));

function fileOf(count) {
  const path = join(folder, `${count}.txt`);
  writeFileSync(path, Array.from({ length: count }, (_, at) => `${at}\n`).join(""));
  return path;
}

const lines = (path) => createInterface({ input: createReadStream(path) });
const dispose = (collection) => collection[Symbol.asyncDispose]();

describe("readline", () => {
  // Node pauses the input at 1,024 waiting lines, and reads a file 64 kB at a time.
  test.each([0, 1, 1024, 1025, 3000, 200_000])(
    "loses none of %i lines while it waits",
    async (count) => {
      const path = fileOf(count);
      const both = fromAsync(lines(path)).chain(lines(path));
      await sleep(20);
      expect(await both.count()).toBe(2 * count);
    },
    30_000,
  );

  test("from a FileHandle, or from readline/promises, waits as well", async () => {
    const path = fileOf(3000);
    const handle = await open(path);
    const both = fromAsync(handle.readLines()).chain(
      promises.createInterface({ input: createReadStream(path) }),
    );
    await sleep(20);
    expect(await both.count()).toBe(6000);
  });

  test("is held back while it waits", async () => {
    const input = createReadStream(fileOf(200_000));
    const waiting = fromAsync(createInterface({ input }));
    await sleep(100);
    expect(input.bytesRead).toBeLessThan(300_000);
    await dispose(waiting);
    expect(input.destroyed).toBe(true);
  });

  test("that ended before it was handed over is an error, and no endless wait", async () => {
    const late = lines(fileOf(1));
    await once(late, "close");
    await expect(fromAsync(late).toA()).rejects.toThrow(/has lost lines.*tick that creates it/);
  });

  test.each(["before", "after"])(
    "whose input is destroyed %s it is handed over is an error",
    async (when) => {
      const input = new PassThrough();
      const reader = createInterface({ input });
      if (when === "before") await once(input.destroy(), "close");
      const all = fromAsync(reader).toA();
      input.destroy();
      await expect(all).rejects.toThrow(/its input was destroyed/);
    },
  );

  test("that its owner closes ends there", async () => {
    const input = new PassThrough();
    const reader = createInterface({ input });
    const all = fromAsync(reader).map((line) => (reader.close(), line));
    input.write("a\n");
    expect(await all).toEqual(["a"]);
  });

  test("leaves a socket open, for the answer to be written", async () => {
    const server = createServer((socket) => {
      void fromAsync(createInterface({ input: socket }))
        .first()
        .then((line) => socket.end(`got ${line}`));
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const client = connect(server.address().port, "127.0.0.1").setEncoding("utf8");
    client.write("hello\n");
    expect(await fromAsync(client).sum("")).toBe("got hello");
    server.close();
  });
});

describe("a Readable", () => {
  test("keeps a child's output after the child has exited", async () => {
    const child = spawn(process.execPath, ["-e", "console.log('out')"]);
    const output = fromAsync(child.stdout.setEncoding("utf8"));
    await once(child, "exit");
    await sleep(20);
    expect(await output.sum("")).toBe("out\n");
  });

  test("that is flowing loses nothing, and its other listeners miss nothing", async () => {
    const heard = [];
    const stream = Readable.from([1, 2, 3]).on("data", (n) => heard.push(n));
    const waiting = fromAsync(stream);
    await sleep(20);
    expect([await waiting.toA(), heard]).toEqual([
      [1, 2, 3],
      [1, 2, 3],
    ]);
  });

  test("that was destroyed while it waited is an error, and no empty answer", async () => {
    const stream = Readable.from([1]);
    const waiting = fromAsync(stream);
    stream.destroy();
    await expect(waiting.toA()).rejects.toHaveProperty("code", "ERR_STREAM_PREMATURE_CLOSE");
  });

  test("that a host's each gives is closed by an early exit", async () => {
    const stream = Readable.from([1, 2]);
    class Feed extends AsyncEnumerable {
      each() {
        return stream;
      }
    }
    expect([await new Feed().first(), stream.destroyed]).toEqual([1, true]);
  });

  test("is cancelled by its signal", async () => {
    const controller = new AbortController();
    const all = fromAsync(new PassThrough({ signal: controller.signal })).toA();
    controller.abort();
    await expect(all).rejects.toHaveProperty("name", "AbortError");
  });
});

describe("a source that no pass reaches", () => {
  test("is still its owner's to read", async () => {
    const [stream, reader, web] = [
      Readable.from([2]),
      lines(fileOf(1)),
      Readable.toWeb(Readable.from([3])),
    ];
    await fromAsync([1]).chain(stream, reader, web).first();
    await sleep(20);
    const rest = [];
    for (const source of [stream, reader, web]) {
      for await (const element of source) rest.push(element);
    }
    expect(rest).toEqual([2, "0", 3]);
  });

  test("is closed by disposing of what was made from it, at any depth", async () => {
    const [stream, reader, bus] = [Readable.from([2]), lines(fileOf(1)), new EventEmitter()];
    const cancel = jest.fn();
    {
      await using chain = fromAsync([1])
        .chain(
          stream,
          fromAsync(reader).eachSlice(2),
          new ReadableStream({ cancel }),
          on(bus, "tick"),
        )
        .lazy()
        .map(String);
      expect([await chain.first(), stream.destroyed]).toEqual(["1", false]);
    }
    expect([
      stream.destroyed,
      reader.input.destroyed,
      cancel.mock.calls.length,
      bus.eventNames(),
    ]).toEqual([true, true, 1, []]);
  });
});

describe("disposing", () => {
  test("twice closes once, and a later pass is refused", async () => {
    const iterator = { next: jest.fn(), return: jest.fn(), [Symbol.asyncIterator]: () => iterator };
    const wrapper = fromAsync(iterator);
    await dispose(wrapper);
    await dispose(wrapper);
    expect(iterator.return).toHaveBeenCalledTimes(1);
    await expect(wrapper.toA()).rejects.toThrow(/only once/);
  });

  test("closes the rest where one source throws, and then throws", async () => {
    const stubborn = {
      next: jest.fn(),
      return: () => Promise.reject(new Error("stuck")),
      [Symbol.asyncIterator]: () => stubborn,
    };
    const stream = Readable.from([1]);
    await expect(dispose(fromAsync(stubborn).chain(stream))).rejects.toThrow("stuck");
    expect(stream.destroyed).toBe(true);
  });

  test.each([
    ["a stream", (source) => source],
    ["an enumerator", (source) => fromAsync(source).eachWithIndex()],
  ])("of %s fails a pass that reads it as a part", async (_, wrap) => {
    const part = fromAsync(wrap(on(new EventEmitter(), "tick")));
    const all = fromAsync([1]).chain(part).toA();
    await sleep(1);
    await dispose(part);
    await expect(all).rejects.toHaveProperty("name", "AbortError");
  });

  test("ends an enumerator's pending next, where rewind waits its turn", async () => {
    const bus = new EventEmitter();
    const ticks = new AsyncEnumerator(() => on(bus, "tick"));
    const [first, rewound] = [ticks.next(), ticks.rewind()];
    await sleep(1);
    bus.emit("tick", 1);
    expect([await first, await rewound]).toEqual([[1], ticks]);
    const second = ticks.next().catch(({ name }) => name);
    await sleep(1);
    await dispose(ticks);
    expect([await second, bus.eventNames()]).toEqual(["StopIteration", []]);
  });

  test("of an Enumerator closes its half-read source", () => {
    const closed = jest.fn();
    {
      using numbers = from(function* () {
        try {
          yield* [1, 2];
        } finally {
          closed();
        }
      }).each();
      numbers.next();
    }
    expect(closed).toHaveBeenCalledTimes(1);
  });
});

test("an iterator serves overlapping calls in order, and passes on a throw", async () => {
  const texts = fromAsync([sleep(5, 1), 2, 3])
    .lazy()
    .map(String);
  const iterator = texts[Symbol.asyncIterator]();
  expect((await Promise.all([iterator.next(), iterator.next()])).map(({ value }) => value)).toEqual(
    ["1", "2"],
  );
  await expect(iterator.throw(new Error("stop"))).rejects.toThrow("stop");
  expect((await iterator.next()).done).toBe(true);
});

test.each([
  ["a Set", (promises) => new Set(promises)],
  ["a List", (promises) => List.from(promises)],
  ["a wrapper", from],
])("a promise in %s is looked after before its turn", async (_, hold) => {
  const early = Promise.reject(new Error("early"));
  const guard = jest.spyOn(early, "catch");
  const all = fromAsync(hold([sleep(5), early]));
  expect(guard).toHaveBeenCalled();
  await expect(all.toA()).rejects.toThrow("early");
});

test("a cursor that starts a fresh iterator over spent rows reads as empty", async () => {
  const rows = [1, 2];
  const cursor = {
    next: async () => rows.shift(),
    async *[Symbol.asyncIterator]() {
      while (rows.length > 0) yield cursor.next();
    },
  };
  const wrapper = fromAsync(cursor);
  expect([await wrapper.count(), await wrapper.count()]).toEqual([2, 0]);
});
