import { HashSet } from "ruby-enumerable";

test.each(["intersection", "difference", "subset", "disjoint"])(
  "%s gives a foreign has each member once, as it is",
  (name) => {
    class Evens extends Set {
      asked = [];
      get size() {
        return 50;
      }
      has(n) {
        this.asked.push(n);
        return name === "subset" || (name !== "disjoint" && n % 2 === 0);
      }
    }
    const evens = new Evens();
    const bare = { size: 50, has: (n) => evens.has(n), keys: jest.fn() };
    for (const other of [evens, bare]) new HashSet([1, 2, null])[name](other);
    expect(evens.asked).toEqual([1, 2, null, 1, 2, null]);
    expect(bare.keys).not.toHaveBeenCalled();
  },
);
