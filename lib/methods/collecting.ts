import { forEachAnswer } from "../pass/for-each-answer.js";
import type { Input } from "../pass/pass.js";
import type { Block } from "../values/guards.js";

export function filling(
  input: Input,
  block: Block | undefined,
  onAnswer: (answer: unknown, element: unknown) => unknown,
  result: () => unknown,
): unknown {
  return forEachAnswer(input, block, { onAnswer, result });
}
