import { execFileSync, spawn } from "node:child_process";
import { EventEmitter, on, once } from "node:events";
import { open, opendir } from "node:fs/promises";
import { createServer, request } from "node:http";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { PassThrough, Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { Enumerable, from } from "ruby-enumerable";
import { AsyncEnumerable, fromAsync } from "ruby-enumerable/async";

// A stream has an owner, who may have a use for it after a pass.

const dispose = (collection) => collection[Symbol.asyncDispose]();
const passBy = async (stream) => {
  const both = fromAsync([0]).chain(stream);
  await both.first();
  return both;
};

test.each([
  ["its first line", (input) => fromAsync(createInterface({ input })).first(), "one"],
  ["nothing, and disposes of it", (input) => dispose(fromAsync(input)).then(() => "no"), "no"],
])("a handler that reads of a request %s can still answer", async (_, read, expected) => {
  const server = createServer(
    (input, response) => void read(input).then((text) => response.end(text)),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const client = request({ host: "127.0.0.1", port: server.address().port, method: "POST" });
  client.write("one\ntwo\n");
  const [response] = await once(client, "response");
  expect(await fromAsync(response.setEncoding("utf8")).sum("")).toBe(expected);
  client.destroy();
  server.close();
});

test("a handle that is not to be closed stays open", async () => {
  const handle = await open(__filename);
  await fromAsync(handle.readLines({ autoClose: false, highWaterMark: 64 })).first();
  await sleep(20);
  expect((await handle.stat()).size).toBeGreaterThan(0);
  await handle.close();
});

describe("a stream that a pass has not reached", () => {
  test("can be resumed, and is still whole for a later pass", async () => {
    const stream = Readable.from([1, 2]);
    const both = await passBy(stream);
    await once(stream.resume(), "end");
    expect(await both.toA()).toEqual([0, 1, 2]);
  });

  test("is read from where it stands, if a later pass comes while it runs", async () => {
    const stream = new PassThrough({ objectMode: true });
    const both = await passBy(stream);
    stream.resume().write(1);
    await sleep(5);
    const all = both.toA();
    stream.end(2);
    expect(await all).toEqual([0, 1, 2]);
  });

  test("goes on in a pipeline that was running, and says what a later pass has missed", async () => {
    const stream = Readable.from(Array(3000).keys());
    const write = jest.fn((_chunk, _encoding, done) => done());
    const piped = pipeline(stream, new Writable({ objectMode: true, write }));
    const both = await passBy(stream);
    await piped;
    expect(write).toHaveBeenCalledTimes(3000);
    await expect(both.toA()).rejects.toThrow(/has lost data/);
  });

  test("lets its child close", async () => {
    const child = spawn(process.execPath, ["-e", "console.log('out')"]);
    const both = await passBy(child.stdout.setEncoding("utf8"));
    await once(child, "close");
    expect(await both.toA()).toEqual([0, "out\n"]);
  });

  test("lets its owner hear every line", async () => {
    const input = Readable.from(Array(30).fill("line\n".repeat(100)));
    const heard = jest.fn();
    const lines = createInterface({ input }).on("line", heard);
    const closed = once(lines, "close");
    const both = await passBy(lines);
    await closed;
    expect(heard).toHaveBeenCalledTimes(3000);
    await expect(both.toA()).rejects.toThrow(/has lost lines/);
  });

  test("is closed by disposal if it is a directory", async () => {
    const [directory, read] = [await opendir(__dirname), await opendir(__dirname)];
    await dispose(await passBy(directory));
    await expect(async () => directory.read()).rejects.toHaveProperty("code", "ERR_DIR_CLOSED");
    expect(await fromAsync(read).any(({ name }) => name === "streams.spec.ts")).toBe(true);
  });
});

function cursor() {
  const rows = { next: () => ({ value: 1, done: false }), return: jest.fn(() => ({ done: true })) };
  return Object.assign(rows, { [Symbol.iterator]: () => rows });
}

// Node 20 has no SQLite. CI runs this file on a Node that has.
const sqlite = process.getBuiltinModule?.("node:sqlite");

describe.each([
  ["an async chain", (rows) => dispose(fromAsync([0]).chain(rows))],
  ["an async chain over a wrapper", (rows) => dispose(fromAsync([0]).chain(from(rows)))],
  ["a synchronous chain", (rows) => from([0]).chain(rows).lazy()[Symbol.dispose]()],
])("disposing of %s", (_, disposeOfChain) => {
  test("closes an unreached cursor once", async () => {
    const rows = cursor();
    await disposeOfChain(rows);
    expect(rows.return).toHaveBeenCalledTimes(1);
  });

  (sqlite ? test : test.skip)("closes an unreached SQLite cursor", async () => {
    const rows = new sqlite.DatabaseSync(":memory:").prepare("select 1").iterate();
    await disposeOfChain(rows);
    expect(rows.next().done).toBe(true);
  });
});

describe.each([
  ["a Node stream", () => Readable.from([1, 2])],
  ["a web stream", () => Readable.toWeb(Readable.from([1, 2]))],
  ["a readline", () => createInterface({ input: Readable.from(["1\n2\n"]) })],
  [
    "an async generator",
    () =>
      (async function* () {
        yield* [1, 2];
      })(),
  ],
  [
    "events.on",
    (bus = new EventEmitter()) => (setImmediate(() => bus.emit("tick")), on(bus, "tick")),
  ],
])("a second pass over %s is refused", (_, make) => {
  test("through another wrapper or a chain", async () => {
    const source = make();
    await fromAsync(source).first();
    await expect(fromAsync(source).toA()).rejects.toThrow(/only once/);
    await expect(fromAsync([0]).chain(source).toA()).rejects.toThrow(/only once/);
  });

  test("through a host that gives it again", async () => {
    const source = make();
    const host = Object.assign(new (class extends AsyncEnumerable {})(), { each: () => source });
    await host.first();
    await expect(host.toA()).rejects.toThrow(/only once/);
  });
});

test("a stream that its owner has read to the end is refused", async () => {
  const stream = Readable.from([1]);
  await once(stream.resume(), "end");
  await expect(fromAsync(stream).toA()).rejects.toThrow(/only once/);
});

test("a synchronous host that gives the same generator again is refused", () => {
  const generator = (function* () {
    yield 1;
  })();
  const host = Object.assign(new (class extends Enumerable {})(), { each: () => generator });
  expect(host.toA()).toEqual([1]);
  expect(() => host.toA()).toThrow(/only once/);
});

test.each([from, fromAsync])("one iterator can be read in batches (%#)", async (wrap) => {
  const iterator = [1, 2, 3].values();
  const batches = [];
  for (let round = 0; round < 3; round++) batches.push(await wrap(iterator).first(2));
  expect(batches).toEqual([[1, 2], [3], []]);
});

test("the ESM and the CommonJS copy dispose of each other's wrappers, and keep each other's defaults", () => {
  const script = `(async () => {
    const { PassThrough } = require("node:stream");
    const [cjs, esm] = [require("ruby-enumerable/async"), await import("ruby-enumerable/async")];
    const part = cjs.fromAsync(new PassThrough());
    const pass = esm.fromAsync([1]).chain(part).toA().catch(({ name }) => name);
    await new Promise(setImmediate);
    await part[Symbol.asyncDispose]();
    const spare = new PassThrough();
    await esm.fromAsync([1]).chain(cjs.fromAsync(spare))[Symbol.asyncDispose]();
    const { Hash } = await import("ruby-enumerable");
    const hash = new Hash().replace(require("ruby-enumerable").Hash.withDefault(7).compareByIdentity());
    console.log(JSON.stringify([await pass, spare.destroyed, hash.get("a"), hash.isCompareByIdentity()]));
  })()`;
  const printed = execFileSync(process.execPath, ["-e", script], { cwd: join(__dirname, "../..") });
  expect(JSON.parse(printed)).toEqual(["AbortError", true, 7, true]);
});
