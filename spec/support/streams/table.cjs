// Crosses each source with each position and fate. As a program, it prints one source's outcomes.
const { setTimeout: sleep } = require("node:timers/promises");
const SOURCES = require("./sources.cjs");

/** Long enough for a source to have emitted, ended or failed. */
const WAIT = 20;

/** Each gives a lazy chain over the source's elements, which reaches the source only after a wait. */
const POSITIONS = {
  async receiver(fromAsync, source) {
    const wrapper = fromAsync(source);
    await sleep(WAIT);
    return wrapper.lazy();
  },
  chain: (fromAsync, source) =>
    fromAsync([sleep(WAIT, "first")])
      .chain(source)
      .lazy()
      .drop(1),
  zip: (fromAsync, source) =>
    fromAsync([sleep(WAIT), 2, 3, 4, 5])
      .lazy()
      .zip(source)
      .map(([, element]) => element)
      .takeWhile((element) => element !== undefined),
  flatMap(fromAsync, source) {
    const inner = fromAsync(source).lazy();
    return fromAsync([sleep(WAIT)])
      .lazy()
      .flatMap(() => inner);
  },
};

/** Lets the pass ask for its next element, but no I/O finish. */
async function microtasks() {
  for (let turn = 0; turn < 100; turn++) await undefined;
}

/** `error` is the name of the one error, or `true` for the source's own. */
const FATES = {
  "is read to the end": { script: "whole", seen: "abc", run: (chain, see) => chain.each(see) },
  "is left early": {
    script: "stalling",
    seen: "a",
    run: async (chain, see) => see(await chain.first()),
  },
  "fails before its turn": {
    script: "broken",
    seen: "",
    error: true,
    run: (chain, see) => chain.each(see),
  },
  "fails midway": {
    script: "stalling",
    seen: "a",
    error: true,
    run: (chain, see, breakDown) => chain.each((element) => [see(element), breakDown()]),
  },
  "meets a block that throws": {
    script: "stalling",
    seen: "a",
    error: "RangeError",
    run: (chain, see) =>
      chain.each((element) => {
        see(element);
        throw new RangeError("from the block");
      }),
  },
  "is disposed of while a pass waits": {
    script: "stalling",
    seen: "a",
    error: "AbortError",
    async run(chain, see) {
      let pass;
      await new Promise((seen) => (pass = chain.each((element) => seen(see(element)))));
      await microtasks();
      await chain[Symbol.asyncDispose]();
      await pass;
    },
  },
  "is returned from while a next waits": {
    script: "stalling",
    seen: "a",
    async run(chain, see) {
      const iterator = chain[Symbol.asyncIterator]();
      see((await iterator.next()).value);
      const pending = iterator.next();
      await microtasks();
      await iterator.return();
      if (!(await pending).done) see("?");
    },
  },
};

const cells = Object.keys(POSITIONS).flatMap((position) =>
  Object.keys(FATES).map((fate) => [position, fate]),
);

function expectedOf(name, fate) {
  const { script, seen, error = null } = FATES[fate];
  return { seen, error: error === true ? SOURCES[name].errors[script] : error, isOpen: false };
}

async function outcomeOf(fromAsync, name, position, fate) {
  const { script, run } = FATES[fate];
  // Only an HTTP source is awaited: any other has to be handed over in the tick that makes it.
  const making = SOURCES[name].make(script);
  const { source, breakDown, isOpen } = making.then ? await making : making;
  const outcome = { seen: "", error: null };
  const see = (element) =>
    void (outcome.seen += ArrayBuffer.isView(element) ? Buffer.from(element) : element);
  try {
    await run(await POSITIONS[position](fromAsync, source), see, breakDown);
  } catch (error) {
    outcome.error = error.code ?? error.name;
  }
  // The far end of a socket, and the disk, hear of it a little later.
  for (let tries = 0; tries < 200 && isOpen(); tries++) await sleep(5);
  return { ...outcome, isOpen: isOpen() };
}

module.exports = { names: Object.keys(SOURCES), cells, expectedOf, outcomeOf };

async function print(name) {
  const { fromAsync } = require("ruby-enumerable/async");
  for (const cell of cells) console.log(JSON.stringify(await outcomeOf(fromAsync, name, ...cell)));
}

if (require.main === module) void print(process.argv[2]);
