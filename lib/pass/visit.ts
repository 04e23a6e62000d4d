import { type Block, isArray } from "../values/guards.js";
import { fold, type FoldSteps } from "./fold.js";
import { type Input, Pass } from "./pass.js";
import type { SecondValue } from "./second-value.js";
import { abandon } from "./source.js";

interface Visit {
  readonly secondValue: SecondValue | undefined;
  /** The block's answers go back to the source, as the value of its `yield`. */
  readonly takesAnswers: boolean;
  returned: unknown;
}

const visit: FoldSteps<Visit>["loop"] = (items, source, block, state) => {
  const { secondValue, takesAnswers } = state;
  if (items) {
    if (secondValue) secondValue.yieldWith(items, block);
    else for (let at = 0; at < items.length; at++) block(items[at]);
    return state;
  }
  const iterator: Iterator<unknown, unknown, unknown> = source[Symbol.iterator]();
  // Looked up once, as `for…of` does.
  const advance = iterator.next;
  let next = advance.call(iterator);
  while (!next.done) {
    let answer: unknown;
    try {
      answer =
        secondValue === undefined ? block(next.value) : block(next.value, secondValue.next());
    } catch (error) {
      abandon(iterator, error);
    }
    next = advance.call(iterator, takesAnswers ? answer : undefined);
  }
  state.returned = next.value;
  return state;
};

const visitAll = fold({
  loop: visit,
  finish: ({ returned }) => returned,
  ask: (element, block, { secondValue }) =>
    secondValue ? block(element, secondValue.value) : block(element),
});

/** Yields each element to the block. Gives what the source returns. */
export function yieldEach(input: Input, block: Block, secondValue?: SecondValue): unknown {
  const takesAnswers = isArray(input) || !(input instanceof Pass) || input.takesAnswers;
  return visitAll(input, block, { secondValue, takesAnswers, returned: undefined });
}

const visitOnly = fold({ loop: visit, finish: () => undefined });

/** Calls the block for its effects alone. */
export function callForEach(input: Input, block: Block): unknown {
  return visitOnly(input, block, {
    secondValue: undefined,
    takesAnswers: false,
    returned: undefined,
  });
}
