// What the conformance kit takes for a class with five overrides.
import { Enumerable, List } from "ruby-enumerable";
import { AsyncEnumerable } from "ruby-enumerable/async";
import { checkAsyncEnumerable, checkEnumerable } from "ruby-enumerable/conformance";
import { duration, printTable } from "./timing.mjs";

function withOverrides(Base, names) {
  class Shelf extends Base {
    constructor(items) {
      super();
      this.items = List.from(items);
    }
    *each() {
      yield* this.items;
    }
  }
  for (const name of names) {
    Shelf.prototype[name] = function (...args) {
      return Base.prototype[name].apply(this, args);
    };
  }
  return (items) => new Shelf(items);
}

const NAMES = ["count", "first", "include", "min", "sum"];
const SAMPLES = { numbers: [3, 1, 4], records: [{ id: 1 }, { id: 2 }, { id: 3 }] };
const FORMS = {
  synchronous: [checkEnumerable, Enumerable],
  async: [checkAsyncEnumerable, AsyncEnumerable],
};

const lines = [];
for (const [form, [check, Base]] of Object.entries(FORMS)) {
  for (const [kind, samples] of Object.entries(SAMPLES)) {
    const start = performance.now();
    const { ok, checked } = await check({ build: withOverrides(Base, NAMES), samples });
    if (!ok) throw new Error(`the kit fails a sound ${form} class of ${kind}`);
    lines.push([
      `${form}, ${kind}`,
      checked.collections,
      duration((performance.now() - start) * 1e6),
    ]);
  }
}
console.log("### The conformance kit\n");
printTable(["A class with five overrides", "Collections", "Time"], lines);
