import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { AsyncEnumerator, fromAsync } from "ruby-enumerable/async";
import { boom } from "../support/fixtures";

/** An endless source that takes a while to close, and logs that. */
const logging = (log, name, milliseconds) =>
  async function* () {
    try {
      while (true) yield name;
    } finally {
      log.push(`${name} closing`);
      await sleep(milliseconds);
      log.push(`${name} closed`);
    }
  };

const ENDINGS = {
  first: (rows) => rows.first(2),
  "a throw": (rows) => rows.each(boom).catch(() => {}),
  async break(rows) {
    for await (const row of rows) if (row) break;
  },
  rewind: async (rows) => (await rows.next(), rows.rewind()),
  disposal: async (rows) => (await rows.next(), rows[Symbol.asyncDispose]()),
  "a break while take is closing": async (rows) => {
    const iterator = rows.take(1)[Symbol.asyncIterator]();
    await iterator.next();
    void iterator.next();
    await sleep(1);
    await iterator.return();
  },
};

describe.each([
  ["generator functions", (source) => source],
  ["generators", (source) => source()],
])("nested %s", (_, given) => {
  test.each(Object.keys(ENDINGS))("are closed from the inside out after %s", async (ending) => {
    const log = [];
    const lazyOf = (name, milliseconds) =>
      fromAsync(given(logging(log, name, milliseconds))).lazy();
    await ENDINGS[ending](
      lazyOf("tables", 0)
        .flatMap(() => lazyOf("pages", 5))
        .flatMap(() => lazyOf("rows", 15)),
    );
    expect(log).toEqual(
      ["rows", "pages", "tables"].flatMap((name) => [`${name} closing`, `${name} closed`]),
    );
  });
});

test.each(Object.keys(ENDINGS))(
  "the branches of a tee are closed together after %s",
  async (ending) => {
    for (const zipped of [
      (a, b) => a.zip(b),
      (a, b) => fromAsync([]).lazy().chain(a).zip(b),
      (a, b) => a.take(2).zip(b),
    ]) {
      const cancel = jest.fn();
      const [a, b] = new ReadableStream({
        pull: (controller) => controller.enqueue(1),
        cancel,
      }).tee();
      await ENDINGS[ending](zipped(fromAsync(a).lazy(), b));
      expect(cancel).toHaveBeenCalledTimes(1);
    }
  },
);

test("a partner stays open for what a later chain adds, and outlives an inner source", async () => {
  const log = [];
  const [partner, inner] = [logging(log, "partner", 0), logging(log, "inner", 5)];
  const rows = fromAsync([1, 2]).lazy().take(1).chain([3]).zip(partner);
  expect(await rows.toA()).toEqual([
    [1, "partner"],
    [3, "partner"],
  ]);
  log.length = 0;
  await rows.flatMap(() => fromAsync(inner).lazy()).first();
  expect(log).toEqual(["inner closing", "inner closed", "partner closing", "partner closed"]);
});

test.each([
  ["first", (source) => source.first()],
  ["the end", (source) => source.count()],
  ["a throw", (source) => source.forEach(boom).catch(() => {})],
  ["a disposal before any pass", (source) => source[Symbol.asyncDispose]()],
])("a file has emitted close after %s", async (_, read) => {
  for (const wrap of [(file) => file, (input) => createInterface({ input })]) {
    const onClose = jest.fn();
    const file = createReadStream(__filename, { highWaterMark: 256 }).on("close", onClose);
    await read(fromAsync(wrap(file)));
    expect([onClose.mock.calls.length, file.fd]).toEqual([1, null]);
  }
});

test("a stream that emits no close is not waited for", async () => {
  const stream = new PassThrough({ emitClose: false });
  stream.write("a");
  expect(String(await fromAsync(stream).first())).toBe("a");
});

test("a disposal ends the calls that are queued, and waits for a rewind that is closing", async () => {
  for (const hasStarted of [false, true]) {
    const log = [];
    const enumerator = new AsyncEnumerator(logging(log, "source", 5));
    await enumerator.next();
    void enumerator.rewind();
    const next = enumerator.next().catch(({ name }) => name);
    if (hasStarted) await sleep(1);
    await enumerator[Symbol.asyncDispose]();
    expect([log, await next]).toEqual([["source closing", "source closed"], "StopIteration"]);
  }
});

test.each([
  ["stream", () => new PassThrough()],
  ["readline", () => createInterface({ input: new PassThrough() })],
])("a %s that chain never reaches gains no listeners after the first call", async (_, make) => {
  const spare = make();
  const listeners = async () => {
    await fromAsync([1]).chain(spare).first();
    return [spare, spare.input ?? spare].flatMap((one) =>
      one.eventNames().map((name) => one.listenerCount(name)),
    );
  };
  expect(await listeners()).toEqual(await listeners());
});

test("a peek from the enumerator's own block waits for ever, as docs/async.md says", async () => {
  const enumerator = new AsyncEnumerator(async function* () {
    yield await enumerator.peek();
  });
  expect(await Promise.race([enumerator.next(), sleep(20, "waiting")])).toBe("waiting");
});
