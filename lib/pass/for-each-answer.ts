import type { Block } from "../values/guards.js";
import { fold } from "./fold.js";
import type { Input } from "./pass.js";

interface Handlers {
  readonly onAnswer: (answer: unknown, element: unknown) => unknown;
  readonly result: () => unknown;
}

const handleAnswers = fold<Handlers, Block | undefined>({
  loop(items, source, block, handlers) {
    const { onAnswer } = handlers;
    if (items) {
      for (let at = 0; at < items.length; at++) {
        const element = items[at];
        onAnswer(block === undefined ? element : block(element), element);
      }
    } else {
      for (const element of source) {
        onAnswer(block === undefined ? element : block(element), element);
      }
    }
    return handlers;
  },
  finish: ({ result }) => result(),
});

/**
 * The easy way to write a query that reads to the end: it needs no loop of its own, and may keep its
 * state in locals. Without a block, the answer is the element.
 */
export function forEachAnswer(input: Input, block: Block | undefined, handlers: Handlers): unknown {
  return handleAnswers(input, block, handlers);
}
