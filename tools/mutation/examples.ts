import { examples, named } from "../../spec/support/examples";
import { expectAnswer, outcomeOf } from "../../spec/support/run";

// Our side alone: spec/methods/examples.spec.ts has Ruby confirm the same answers.
test.each(named(examples))("%s", (_, example) => {
  expectAnswer(example, example.source, outcomeOf(example), example.expected);
});
