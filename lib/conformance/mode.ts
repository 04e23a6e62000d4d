import { AsyncEnumerable, fromAsync } from "../async/index.js";
import { Enumerable, from } from "../index.js";
import { type Block, propertyOf } from "../values/guards.js";

// Each rule is written once, as a generator that yields whatever may be a promise.

export type Steps<Result = void> = Generator<unknown, Result, unknown>;

/** Whether a class is checked as synchronous or as async. */
export interface Mode {
  readonly isAsync: boolean;
  readonly module: abstract new () => object;
  readonly iterator: symbol;
  readonly wrap: (source: never) => object;
}

export const SYNC: Mode = {
  isAsync: false,
  module: Enumerable,
  iterator: Symbol.iterator,
  wrap: from,
};

export const ASYNC: Mode = {
  isAsync: true,
  module: AsyncEnumerable,
  iterator: Symbol.asyncIterator,
  wrap: fromAsync,
};

export function mixinMethod(mode: Mode, name: PropertyKey): unknown {
  return propertyOf(mode.module.prototype, name);
}

/** Calls the mixin's own method, whatever the subject has under that name. */
export function callMixin(
  mode: Mode,
  subject: object,
  name: PropertyKey,
  ...args: unknown[]
): unknown {
  return Reflect.apply(mixinMethod(mode, name) as Block, subject, args);
}

/** What some steps come to, or the error that they end in. */
export function* attempting(steps: Steps<unknown>): Steps<unknown> {
  try {
    return yield* steps;
  } catch (error) {
    return error;
  }
}

export function runNow<Result>(steps: Steps<Result>): Result {
  let step = steps.next();
  while (!step.done) step = steps.next(step.value);
  return step.value;
}

export async function runAwaiting<Result>(steps: Steps<Result>): Promise<Result> {
  let step = steps.next();
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      (value) => steps.next(value),
      (error) => steps.throw(error),
    );
  }
  return step.value;
}
