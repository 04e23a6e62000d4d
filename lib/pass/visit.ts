import { type Block, isArray } from "../values/kinds.js";
import { fold, type Loop } from "./fold.js";
import { type Input, Pass } from "./pass.js";
import { abandon } from "./source.js";

/** The second value that a method yields: an index that counts up, or a memo that stays. */
export class Companion {
  value: unknown;
  private readonly counts: boolean;

  constructor(value: unknown, counts: boolean) {
    this.value = value;
    this.counts = counts;
  }

  next(): unknown {
    return this.counts ? (this.value as number)++ : this.value;
  }
}

interface Visit {
  readonly companion: Companion | undefined;
  /** The block's answers go back to the source, as the value of its `yield`. */
  readonly listens: boolean;
  returned: unknown;
}

const visit: Loop<Visit> = (items, source, block, state) => {
  const { companion, listens } = state;
  if (items) {
    if (companion) for (let at = 0; at < items.length; at++) block(items[at], companion.next());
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
      answer = companion === undefined ? block(next.value) : block(next.value, companion.next());
    } catch (error) {
      abandon(iterator, error);
    }
    next = advance.call(iterator, listens ? answer : undefined);
  }
  state.returned = next.value;
  return state;
};

const visitAll = fold(
  visit,
  ({ returned }) => returned,
  (element, block, { companion }) => (companion ? block(element, companion.value) : block(element)),
);

/** Yields each element to the block. Gives what the source returns. */
export function visiting(input: Input, block: Block, companion?: Companion): unknown {
  const listens = isArray(input) || !(input instanceof Pass) || input.listens;
  return visitAll(input, block, { companion, listens, returned: undefined });
}

const visitOnly = fold(visit, () => undefined);

/** Calls the block for its effects alone. */
export function effecting(input: Input, block: Block): unknown {
  return visitOnly(input, block, { companion: undefined, listens: false, returned: undefined });
}
