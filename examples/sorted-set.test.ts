// npx tsx --test examples/sorted-set.test.ts. The same call works under Jest or any other runner.
import { test } from "node:test";
import { assertEnumerable } from "ruby-enumerable/conformance";
import { SortedSet } from "./sorted-set";

for (const numbers of [[], [7], [5, 1, 9, 1, 3]]) {
  test(`a SortedSet of [${numbers.join(", ")}] is a sound Enumerable`, () => {
    assertEnumerable(() => new SortedSet(numbers));
  });
}
