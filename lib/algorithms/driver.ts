import { isFunction, isObject, respondsTo } from "../values/kinds.js";
import { SKIP, type Source, type Step } from "./step.js";

/** One run over a collection. Its steps hold all of the state, and it is used once. */
export class Pass {
  open: () => Source;
  readonly steps: Step[] = [];
  /** The source is a user's generator, which could hear the block's answers and return a result. */
  readonly isGenerator: boolean;
  /** The source does hear the answers. */
  listens = false;
  /** Takes the place of the result that the source or the last step gives. */
  result: (() => unknown) | undefined = undefined;
  hasClosers = false;
  /** The position of the last step that is done: nothing before it need run again. */
  stoppedAt = -1;

  constructor(open: () => Source, isGenerator = false) {
    this.open = open;
    this.isGenerator = isGenerator;
  }

  through(steps: readonly Step[]): this {
    for (const step of steps) {
      if (step.isDone) this.stoppedAt = this.steps.length;
      if (step.close) this.hasClosers = true;
      this.steps.push(step);
    }
    return this;
  }

  /** Hands an element and its answer to the step at this position, and gives what goes on. */
  take(at: number, element: unknown, answer: unknown): unknown {
    const step = this.steps[at];
    const output = step.take(element, answer);
    if (step.isDone && at > this.stoppedAt) this.stoppedAt = at;
    return output;
  }

  /** The value of the pass, given what its source returned. */
  finish(returned: unknown): unknown {
    const result = this.listens ? returned : this.steps[this.steps.length - 1].result?.();
    return this.result ? this.result() : result;
  }
}

/** What an external enumerator's block answers: it makes the driver yield, and wait for the real answer. */
export class Pause {
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}

type Driver = Generator<unknown, unknown, unknown>;
export type AnyIterator = Iterator<unknown, unknown, unknown>;

export function isPending(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && isFunction((value as Partial<PromiseLike<unknown>>).then);
}

/** Where `waits`, the iterator may be asynchronous, and whatever it gives must be awaited. */
export function iteratorOf(source: Source, waits: boolean): AnyIterator {
  return waits && respondsTo(source, Symbol.asyncIterator)
    ? ((source as AsyncIterable<unknown>)[Symbol.asyncIterator]() as unknown as AnyIterator)
    : (source as Iterable<unknown>)[Symbol.iterator]();
}

/**
 * Runs a pass and returns its result. Yields the value of each Pause; where `waits`, it yields the
 * Pause itself, and also every promise that it needs settled.
 */
export function* drive(pass: Pass, waits: boolean): Driver {
  const { steps } = pass;
  let hasFailed = false;
  try {
    const returned = pass.stoppedAt < 0 ? yield* feed(pass, pass.open(), 0, waits) : undefined;
    for (let at = 0; at < steps.length; at++) {
      const { flush } = steps[at];
      if (flush && at > pass.stoppedAt) yield* feed(pass, flush(), at + 1, waits);
    }
    return pass.finish(returned);
  } catch (error) {
    hasFailed = true;
    throw error;
  } finally {
    if (pass.hasClosers) {
      yield* closeAll(
        steps.flatMap((step) => step.close ?? []),
        hasFailed,
        waits,
      );
    }
  }
}

/** Sends each element of a source through the steps from position `start` on. */
function* feed(pass: Pass, source: Source, start: number, waits: boolean): Driver {
  const { steps, listens } = pass;
  const iterator = iteratorOf(source, waits);
  let isOpen = false;
  let hasFailed = false;
  let value: unknown;
  try {
    while (pass.stoppedAt < start) {
      // An iterator that ends or throws has closed itself.
      isOpen = false;
      let next = listens ? iterator.next(value) : iterator.next();
      if (waits && isPending(next)) next = (yield next) as IteratorResult<unknown>;
      if (next.done) return next.value;
      isOpen = true;
      value = next.value;
      // As `for await` does with a synchronous source.
      if (waits && isPending(value)) value = yield value;
      for (let at = start; at < steps.length && value !== SKIP; at++) {
        const step = steps[at];
        const { ask } = step;
        let answer = value;
        if (ask) {
          answer = ask(value);
          if (answer instanceof Pause) answer = yield waits ? answer : answer.value;
          else if (waits && isPending(answer)) answer = yield answer;
        }
        value = pass.take(at, value, answer);
        if (step.expands) {
          yield* feed(pass, value as Source, at + 1, waits);
          break;
        }
      }
    }
    return undefined;
  } catch (error) {
    hasFailed = true;
    throw error;
  } finally {
    if (isOpen) yield* closeAll([() => iterator.return?.()], hasFailed, waits);
  }
}

/** Closes every source even if one throws. As with `for…of`, the earliest error is the one seen. */
function* closeAll(closers: (() => unknown)[], hasFailed: boolean, waits: boolean): Driver {
  const errors: unknown[] = [];
  for (const close of closers) {
    try {
      const closing = close();
      if (waits && isPending(closing)) yield closing;
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0 && !hasFailed) throw errors[0];
  return undefined;
}
