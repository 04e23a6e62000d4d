import { inspect as nodeInspect } from "node:util";
import { ArgumentError, Enumerable, Enumerator, from, range } from "ruby-enumerable";
import { bag } from "../support/fixtures";

const WALK = Symbol("walk");

/** A host of one element, whose `each` takes any arguments and notes what its `yield` gives. */
class Host extends Enumerable {
  heard = [];

  *each(...args) {
    this.heard.push(yield args[0] ?? 1);
    return "end";
  }

  *inOrder() {
    yield 2;
  }

  *[WALK]() {
    yield 3;
  }

  inspect() {
    return "host";
  }
}

describe("an enumerator", () => {
  test("gives what a host's each returns, but the host from eachWithIndex", () => {
    const host = new Host();
    expect(host.toEnum().each(String)).toBe("end");
    expect(host.toEnum("eachWithIndex").each(String)).toBe(host);
  });

  test("hands the block's answer to an each that was given arguments", () => {
    const host = new Host();
    host.toEnum().each(5, (n) => n * 2);
    expect(host.heard).toEqual([10]);
  });

  test("hands the block's answer to the method that it stands for", () => {
    const iterator = bag(1, 2).select()[Symbol.iterator]();
    iterator.next();
    iterator.next(false);
    expect(iterator.next(true).value).toEqual([2]);
  });

  test("yields one value from a method that gathers pairs", () => {
    expect(bag("a").eachWithIndex().eachSlice(1).nextValues()).toEqual([[["a", 0]]]);
  });

  test.each([
    ["too many", () => bag(1).eachSlice(2).each(3)],
    ["too few", () => bag(1).toEnum("eachSlice")],
  ])("refuses %s arguments when it runs", (_, make) => {
    expect(() => make().toA()).toThrow(ArgumentError);
  });

  test("reads the partners of a method that it is given by name", () => {
    expect(bag(1).toEnum("zip", { a: 2 }).toA()).toEqual([[1, ["a", 2]]]);
  });

  test("runs a generator method by its symbol, and shows a name as the user wrote it", () => {
    expect(new Host().toEnum(WALK).toA()).toEqual([3]);
    expect(new Host().toEnum("inOrder").inspect()).toBe("#<Enumerator: host:inOrder>");
  });

  test("runs a host's own generator where that has the name of one of ours", () => {
    const host = Object.assign(new Host(), { select: Host.prototype.inOrder });
    expect(host.toEnum("select").toA()).toEqual([2]);
  });

  test("hands its arguments on to a method that makes an enumerator", () => {
    const chained = bag(1).toEnum("chain", [2]).each(String);
    expect(chained.toA()).toEqual([1, 2]);
  });

  test("takes a size as Ruby takes an Integer", () => {
    const sized = (size) => new Enumerator(function* () {}, size);
    expect(sized(2.7).size).toBe(2);
    expect(() => sized("1e99")).toThrow(TypeError);
  });

  test("counts a partner's depth towards the limit", () => {
    let chain = bag(1).chain([]);
    const deepen = () => {
      for (let links = 0; links < 2000; links++) chain = bag(1).chain(chain);
    };
    expect(deepen).toThrow(/deeper than the limit/);
  });
});

test("a Lazy's lazy takes a block, and no argument", () => {
  const lazy = bag(1).lazy();
  expect(lazy.lazy(() => 0)).toBe(lazy);
  expect(() => lazy.lazy(1)).toThrow(ArgumentError);
});

test("a Lazy with an each of its own stays lazy", () => {
  const lazy = Object.assign(bag(1).lazy(), {
    *each() {
      yield* range(1, null);
    },
  });
  expect(lazy.eachSlice(2).inspect()).toMatch(/^#<Enumerator::Lazy/);
});

describe("a host's each", () => {
  const hostWith = (each) => Object.assign(bag(), { each });

  test("throws its own error as it is, though it has a parameter", () => {
    const error = new RangeError("closed");
    const host = hostWith((order) => {
      if (!order) throw error;
    });
    expect(() => host.toA()).toThrow(error);
    expect(() => host.toA()).toThrow(RangeError);
  });

  test("leaves no rejection unhandled if it is an async function", () => {
    const failure = Promise.reject(new Error());
    const handled = jest.spyOn(failure, "catch");
    expect(() => hostWith(() => failure).toA()).toThrow(/each is async/);
    expect(handled).toHaveBeenCalled();
  });

  test("is not said to want a callback if it returns some object", () => {
    expect(() => hostWith((order) => ({ order })).toA()).toThrow(/each returned/);
  });

  test("takes an argument though its body has empty parentheses", () => {
    expect(hostWith((start) => [start].values()).toA(5)).toEqual([5]);
  });

  test("may start the host over, where the host is its own generator", () => {
    const host = {
      left: 0,
      each: () => Object.assign(host, { left: 1 }),
      next: () => ({ done: host.left-- === 0, value: "a" }),
      return: () => ({ done: true }),
      throw: () => ({ done: true }),
    };
    expect([from(host).toA(), from(host).toA()]).toEqual([["a"], ["a"]]);
  });

  test("may give one iterator for batch after batch, if that has no throw", () => {
    let last = 0;
    const iterator = { next: () => ({ value: ++last }), return: () => ({ done: true }) };
    const host = hostWith(() => iterator);
    expect([host.first(2), host.first(1)]).toEqual([[1, 2], [3]]);
  });
});

describe("from", () => {
  test("reads an iterable again that has a next, but is not its own iterator", () => {
    const wrapper = from({ next() {}, [Symbol.iterator]: () => [1].values() });
    expect([wrapper.toA(), wrapper.toA()]).toEqual([[1], [1]]);
  });

  test.each([
    ["has a parameter", (call) => (page) => call(page)],
    ["is async", (call) => async () => call()],
  ])("does not call a function that %s", (_, functionOf) => {
    const call = jest.fn();
    expect(() => from(functionOf(call))).toThrow(TypeError);
    expect(call).not.toHaveBeenCalled();
  });

  test("prints the fields of a single object among numbers, down to Node's depth", () => {
    expect(nodeInspect(from([1, { a: { b: {} } }]), { depth: 1 })).toBe(
      "from([ 1, { a: [Object] } ])",
    );
  });
});

describe("disposing of an enumerator", () => {
  const iteratorWith = (members) => {
    const iterator = { next: () => ({ value: 1 }), [Symbol.iterator]: () => iterator, ...members };
    return iterator;
  };

  test("closes an iterator that no pass has reached, once", () => {
    const close = jest.fn(() => ({ done: true }));
    const enumerator = from(iteratorWith({ return: close })).toEnum();
    enumerator[Symbol.dispose]();
    enumerator[Symbol.dispose]();
    expect(close).toHaveBeenCalledTimes(1);
  });

  test("leaves an iterator that has no return as it is", () => {
    const enumerator = from(iteratorWith({})).toEnum();
    enumerator[Symbol.dispose]();
    expect(enumerator.first()).toBe(1);
  });

  test("does not close an argument that is no source", () => {
    const memo = from(new Host().each());
    bag(1).eachWithObject(memo)[Symbol.dispose]();
    expect(memo.toA()).toEqual([1]);
  });
});

test("an endless enumerator is known as such behind a wrapper, and without a size", () => {
  expect(() => from(bag(1).cycle()).toA()).toThrow(/never finish/);
  expect(JSON.stringify(bag(1).cycle())).toMatch(/^"#<Enumerator/);
});

test("a zip with an endless partner serialises as its elements", () => {
  const zipped = bag(1).lazy().zip(range(1, null));
  expect(JSON.stringify(zipped)).toBe("[[1,1]]");
});
