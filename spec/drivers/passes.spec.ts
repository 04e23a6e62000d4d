import { Enumerable, from, List } from "ruby-enumerable";
import { fromAsync } from "ruby-enumerable/async";

/** An endless source that notes its closing in a log, and then throws its name. */
const failingToClose = (name, log) => ({
  each: () => ({
    next: () => ({ done: false, value: name }),
    return() {
      log.push(name);
      throw new Error(name);
    },
  }),
});

test.each([
  ["from", from],
  ["fromAsync", fromAsync],
])("%s closes every source, and throws the first error of that", async (_, wrap) => {
  const log = [];
  const [first, ...partners] = ["first", "second", "third"].map((name) =>
    failingToClose(name, log),
  );
  await expect(async () =>
    wrap(first)
      .lazy()
      .zip(...partners)
      .first(),
  ).rejects.toThrow("first");
  expect(log).toEqual(["first", "second", "third"]);
});

/** A host of 1 and 2, which notes what each `yield` gives it. */
class Listener extends Enumerable {
  heard = [];

  *each() {
    this.heard.push(yield 1);
    this.heard.push(yield 2);
  }
}

const answer = () => "answer";

describe("a host's yield", () => {
  test.each([
    ["eachWithIndex", (host) => host.eachWithIndex(answer)],
    ["an enumerator's each", (host) => host.toEnum().each(answer)],
    ["an enumerator's withIndex", (host) => host.toEnum().withIndex(answer)],
  ])("gives the block's answer under %s", (_, run) => {
    const host = new Listener();
    run(host);
    expect(host.heard).toEqual(["answer", "answer"]);
  });

  test.each([
    ["zip", (host) => host.zip([], answer)],
    ["forEach", (host) => host.forEach(answer)],
    ["eachEntry", (host) => host.eachEntry(answer)],
    ["a lazy step", (host) => host.lazy().map(String).each(answer)],
    ["a wrapper", (host) => from(host).each(answer)],
  ])("gives nil under %s", (_, run) => {
    const host = new Listener();
    run(host);
    expect(host.heard).toEqual([undefined, undefined]);
  });

  test("does not give what was fed to a later step", () => {
    const host = new Listener();
    const strings = host.lazy().map(String);
    strings.next();
    strings.feed("fed");
    strings.next();
    expect(host.heard).toEqual([undefined]);
  });
});

describe("the iterator of a lazy chain", () => {
  const iteratorOver = (source) => from(source).lazy().map(String)[Symbol.iterator]();

  test("is over after return", () => {
    const iterator = iteratorOver([1, 2]);
    iterator.next();
    expect(iterator.return("early")).toEqual({ value: "early", done: true });
    expect(iterator.next().done).toBe(true);
  });

  test("never opens its source if it is closed first", () => {
    const each = jest.fn(() => [1]);
    const iterator = iteratorOver({ each });
    iterator.return();
    expect(iterator.next().done).toBe(true);
    expect(each).not.toHaveBeenCalled();
  });

  test("closes its source on throw, and throws that error", () => {
    const log = [];
    const iterator = iteratorOver(failingToClose("source", log));
    iterator.next();
    expect(() => iterator.throw(new Error("thrown in"))).toThrow("thrown in");
    expect(log).toEqual(["source"]);
  });
});

test.each([
  ["an array", (elements) => elements],
  ["an iterator", (elements) => new Set(elements)],
])("take after flatMap reads no more of %s once it has enough", (_, sourceOf) => {
  const twice = jest.fn((n) => [n, n]);
  const taken = from(sourceOf(List.of(1, 2, 3)))
    .lazy()
    .flatMap(twice)
    .take(1)
    .toA();
  expect([...taken]).toEqual([1]);
  expect(twice).toHaveBeenCalledTimes(1);
});
