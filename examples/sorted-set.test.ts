// npx tsx --test examples/sorted-set.test.ts. The same call works under Jest or any other runner.
import { test } from "node:test";
import { assertEnumerable } from "ruby-enumerable/conformance";
import { SortedSet } from "./sorted-set";

test("a SortedSet is a sound Enumerable", () => {
  assertEnumerable({
    build: (numbers) => new SortedSet(numbers),
    samples: [5, 1, 9],
    holds: "set",
  });
});
