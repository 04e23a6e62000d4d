import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { useSite } from "./session.mjs";

/** Each query, and the end of the address of its first hit. */
const BY_NAME = {
  each_slice: "each-slice",
  eachSlice: "each-slice",
  sort_by: "sort-by",
  "sort_by!": "sort-by-in-place",
  "any?": "any",
  "[]=": "(store|set)",
  "<=>": "compare",
  "Hash#fetch": "fetch#on-hash",
  "Hash#delete": "remove",
  "Array.new": "porting#arrays",
  dup: "clone",
  "eql?": "extending#equality-hashing-and-order",
  tolerance: "start-ruby",
  loadPath: "start-ruby",
  sum: "methods/sum",
  keys: "key-list",
  map: "methods/map",
  chunk: "chunk",
};

const BY_TASK = {
  batches: "each-slice",
  batch: "each-slice",
  "remove duplicates": "uniq",
  unique: "uniq",
  distinct: "uniq",
  occurrences: "tally",
  frequency: "tally",
  countBy: "tally",
  keyBy: "to-h",
  uniqBy: "uniq",
  sumBy: "methods/sum",
  orderBy: "sort-by",
  mapValues: "transform-values",
  omit: "except",
  some: "any",
  every: "all",
  contains: "methods/include",
  pluck: "methods/map",
  "sliding window": "each-cons",
  "split in two": "partition",
  "group by key": "group-by",
  "sort descending": "sort-by",
  average: "methods/sum",
  "remove null": "compact",
  "flatten nested arrays": "flatten",
  "random element": "sample",
  "deep equality": "equals",
  "binary search": "bsearch(-index)?",
};

describe("the search", () => {
  const session = useSite();

  async function firstHit(query) {
    const { page } = session;
    const input = page.locator("#localsearch-input");
    await input.fill("");
    await page.locator(".result").first().waitFor({ state: "detached" });
    await input.fill(query);
    await page.locator(".result.selected, .no-results").waitFor();
    return page.locator(".result.selected");
  }

  async function openSearch() {
    await session.open("");
    await session.page.keyboard.press("/");
  }

  for (const [kind, queries] of Object.entries({ name: BY_NAME, task: BY_TASK })) {
    test(`by ${kind} finds the right entry first`, async () => {
      await openSearch();
      const misses = [];
      for (const [query, expected] of Object.entries(queries)) {
        const [address = ""] = await (
          await firstHit(query)
        ).evaluateAll((hits) => hits.map(({ href }) => href));
        if (!new RegExp(`/${expected}$`).test(address.replace(".html", ""))) {
          misses.push(`${query}: ${address}`);
        }
      }
      assert.deepEqual(misses, []);
    });
  }

  test("shows a summary with a hit, and opens it by keyboard", async () => {
    await openSearch();
    assert.match(await (await firstHit("remove duplicates")).innerText(), /Removes duplicates/);
    await session.page.keyboard.press("Enter");
    await session.page.waitForURL(/uniq/);
  });
});
