import { listOf, make } from "../pass/makers.js";
import { isSkip, SKIP, type Stage, stage } from "../pass/stage.js";
import { checkArity, toBlock, toCount } from "../values/conversion.js";
import { equals } from "../values/equality.js";
import { type Block, isNil, isTruthy } from "../values/kinds.js";
import { sharedSymbol } from "../values/members.js";
import { matcherFor } from "../values/patterns.js";
import { ONE, OPTIONAL_PATTERN } from "./arguments.js";
import {
  always,
  type CallView,
  type Derivation,
  derivation,
  type Methods,
  resized,
  type Walk,
  walk,
} from "./method.js";

/**
 * The key with which a `chunk` block drops an element. Nil does the same.
 * @example
 * from([1, 0, 1]).chunk((n) => n || SEPARATOR).toA(); // => [[1, [1]], [1, [1]]]
 */
export const SEPARATOR: unique symbol = sharedSymbol("separator") as never;

/**
 * The key with which a `chunk` block gives an element a chunk of its own.
 * @example
 * from([1, 1]).chunk(() => ALONE).map(([, run]) => run); // => [[1], [1]]
 */
export const ALONE: unique symbol = sharedSymbol("alone") as never;

/** The elements since the last cut. */
class Run {
  #elements: unknown[] | undefined;

  add(element: unknown): void {
    const elements = this.#elements;
    // Many runs have one element, and need no room to grow.
    if (elements) elements[elements.length] = element;
    else (this.#elements = make.list(1))[0] = element;
  }

  /** Gives the run, or `SKIP` if it is empty, and starts another. */
  cut(): unknown {
    const elements = this.#elements ?? SKIP;
    this.#elements = undefined;
    return elements;
  }
}

function leftOver(run: unknown): unknown[] {
  return isSkip(run) ? [] : [run];
}

function cuttingBefore(ask: Block, cutsWhen: boolean): Stage {
  const run = new Run();
  return stage(
    ask,
    (element, answer) => {
      const output = isTruthy(answer) === cutsWhen ? run.cut() : SKIP;
      run.add(element);
      return output;
    },
    () => leftOver(run.cut()),
  );
}

function cuttingAfter(ask: Block): Stage {
  const run = new Run();
  return stage(
    ask,
    (element, answer) => {
      run.add(element);
      return isTruthy(answer) ? run.cut() : SKIP;
    },
    () => leftOver(run.cut()),
  );
}

/** The parts of an array that start a step apart, for as long as `least` elements are left. */
function* partsOf(
  items: readonly unknown[],
  width: number,
  step: number,
  least: number,
): Generator<unknown[]> {
  for (let at = 0; at + least <= items.length; at += step) {
    yield listOf(items, at, Math.min(at + width, items.length));
  }
}

function windowing(width: number): Stage {
  let recent: unknown[] = [];
  return stage(undefined, (element) => {
    // Trimmed now and then, which is cheaper than shifting for each element.
    if (recent.length > 2 * width + 64) recent = recent.slice(-width);
    return recent.push(element) < width ? SKIP : listOf(recent, recent.length - width);
  }).orOfItems((items) => partsOf(items, width, 1, width));
}

function chunking(block: Block | undefined): Stage {
  const run = new Run();
  let runKey: unknown = SKIP;
  const cut = (nextKey: unknown): unknown => {
    const chunk = isSkip(runKey) ? SKIP : [runKey, run.cut()];
    runKey = nextKey;
    return chunk;
  };
  return stage(
    block,
    (element, key) => {
      if (isNil(key) || key === SEPARATOR) return cut(SKIP);
      const output = key === ALONE || !equals(runKey, key) ? cut(key) : SKIP;
      run.add(element);
      return output;
    },
    () => leftOver(cut(SKIP)),
  );
}

function cuttingEvery(width: number): Stage {
  let slice: unknown[];
  let count = 0;
  return stage(
    undefined,
    (element) => {
      // The width may be far more than there are elements.
      if (count === 0) slice = make.list(Math.min(width, 128));
      slice[count++] = element;
      if (count < width) return SKIP;
      count = 0;
      return slice;
    },
    () => (count > 0 ? [listOf(slice, 0, count)] : []),
  ).orOfItems((items) => partsOf(items, width, width, 1));
}

function byWidth(
  cut: (width: number) => Stage,
  count: (size: number, width: number) => number,
): Walk {
  const check = ({ args }: CallView): number => toCount(args[0], 1);
  const size = resized((size, width) => count(size, toCount(width)));
  return walk((call) => [cut(check(call))], { takes: ONE, check, size });
}

function byPattern(cut: (test: Block) => Stage): Derivation {
  const check = ({ name, args, block }: CallView): Block => {
    checkArity(name, args.length + (block ? 1 : 0), 1, 1);
    return block ?? matcherFor(args[0]);
  };
  return derivation((call) => [cut(check(call))], { takes: OPTIONAL_PATTERN, check });
}

function byNeighbours(cutsWhen: boolean): Derivation {
  const check = ({ block, name }: CallView): Block => toBlock(block, name);
  const stages = (call: CallView): Stage[] => {
    const block = check(call);
    let previous: unknown = SKIP;
    const ask: Block = (element) => {
      const before = previous;
      previous = element;
      return isSkip(before) || block(before, element);
    };
    return [cuttingBefore(ask, cutsWhen)];
  };
  return derivation(stages, { check });
}

export const slicing = {
  eachSlice: byWidth(cuttingEvery, (size, width) => Math.ceil(size / width)),
  eachCons: byWidth(windowing, (size, width) => Math.max(size - width + 1, 0)),
  chunk: derivation(({ block }) => [chunking(block)], { needsBlock: always }),
  chunkWhile: byNeighbours(false),
  sliceWhen: byNeighbours(true),
  sliceBefore: byPattern((test) => cuttingBefore(test, true)),
  sliceAfter: byPattern(cuttingAfter),
} satisfies Methods;
