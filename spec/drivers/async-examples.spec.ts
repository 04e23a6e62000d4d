import { examples, named } from "../support/examples";
import { expectAnswer } from "../support/run";
import { asyncOutcomeOf } from "../support/run-async";

const HAS_BAG = /\b(bag|sized|naturals)\(/;

/** Examples that hand a bag to something synchronous, or await inside a block. */
const SYNCHRONOUS_ONLY =
  /\b(loop|transduce|product|new Lazy|new Hash|from)\(|[^.]enumFor\(|\.\.\.| of |async |inspect\(/;

const portable = examples.filter(
  ({ source }) => HAS_BAG.test(source) && !SYNCHRONOUS_ONLY.test(source),
);

describe.each([
  ["plain", false],
  ["async", true],
])("the examples on async sources, with %s blocks", (_, hasAsyncBlocks) => {
  test.each(named(portable))("%s", async (_, example) => {
    const outcome = await asyncOutcomeOf(example, hasAsyncBlocks);
    expectAnswer(example, example.source, outcome, example.expected);
  });
});
