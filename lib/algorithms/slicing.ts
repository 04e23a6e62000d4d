import { checkArity, toBlock, toCount } from "../values/conversion.js";
import { equals } from "../values/equality.js";
import { type Block, isNil, isTruthy } from "../values/kinds.js";
import { sharedSymbol } from "../values/members.js";
import { matcherFor } from "../values/patterns.js";
import { append, listOf, make } from "./makers.js";
import {
  type Call,
  isFirst,
  type Method,
  type Methods,
  never,
  ONE,
  OPTIONAL,
  resized,
} from "./method.js";
import { holding, SKIP, Step } from "./step.js";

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
  elements: unknown[] = make.list(0);

  /** Gives the run, or `SKIP` if it is empty, and starts another. */
  cut(): unknown {
    const { elements } = this;
    if (elements.length === 0) return SKIP;
    this.elements = make.list(0);
    return elements;
  }
}

function leftOver(run: unknown): unknown[] {
  return run === SKIP ? [] : [run];
}

function cuttingBefore(ask: Block, isCut: (answer: unknown) => boolean): Step {
  const run = new Run();
  return holding(
    ask,
    (element, answer) => {
      const output = isCut(answer) ? run.cut() : SKIP;
      append(run.elements, element);
      return output;
    },
    () => leftOver(run.cut()),
  );
}

function cuttingAfter(ask: Block): Step {
  const run = new Run();
  return holding(
    ask,
    (element, answer) => {
      append(run.elements, element);
      return isTruthy(answer) ? run.cut() : SKIP;
    },
    () => leftOver(run.cut()),
  );
}

function windowing(width: number): Step {
  let recent: unknown[] = [];
  return new Step(undefined, (element) => {
    // Trimmed now and then, which is cheaper than shifting for each element.
    if (recent.length > 2 * width + 64) recent = recent.slice(-width);
    return recent.push(element) < width ? SKIP : listOf(recent, recent.length - width);
  });
}

function chunking(block: Block | undefined): Step {
  const run = new Run();
  let runKey: unknown;
  const cut = (): unknown => (run.elements.length > 0 ? [runKey, run.cut()] : SKIP);
  return holding(
    block,
    (element, key) => {
      if (isNil(key) || key === SEPARATOR) return cut();
      const output = key === ALONE || !equals(runKey, key) ? cut() : SKIP;
      if (run.elements.length === 0) runKey = key;
      append(run.elements, element);
      return output;
    },
    () => leftOver(cut()),
  );
}

function byWidth(
  step: (width: number) => Step,
  count: (size: number, width: number) => number,
): Method {
  return {
    arity: ONE,
    check: ({ args }) => toCount(args[0], 1),
    stream: ({ args }) => [step(toCount(args[0], 1))],
    size: resized((size, width) => count(size, toCount(width))),
  };
}

const DERIVES: Method = { derives: true, isEndless: never };

function byPattern(step: (test: Block) => Step): Method {
  const testOf = ({ name, args, block }: Call): Block => {
    checkArity(name, args.length + (block ? 1 : 0), 1, 1);
    return block ?? matcherFor(args[0]);
  };
  const stream = (call: Call): Step[] => [step(testOf(call))];
  return { ...DERIVES, arity: OPTIONAL, isArgument: isFirst, check: testOf, stream };
}

function byNeighbours(cutsWhen: boolean): Method {
  const blockOf = ({ block, name }: Call): Block => toBlock(block, name);
  const stream = (call: Call): Step[] => {
    const block = blockOf(call);
    let previous: unknown = SKIP;
    const ask: Block = (element) => {
      const before = previous;
      previous = element;
      return before === SKIP || block(before, element);
    };
    return [cuttingBefore(ask, (answer) => isTruthy(answer) === cutsWhen)];
  };
  return { ...DERIVES, check: blockOf, stream };
}

export const slicing = {
  eachSlice: byWidth(
    (width) => {
      let count = 0;
      return cuttingAfter(() => ++count % width === 0);
    },
    (size, width) => Math.ceil(size / width),
  ),
  eachCons: byWidth(windowing, (size, width) => Math.max(size - width + 1, 0)),
  chunk: { ...DERIVES, enumerates: () => true, stream: ({ block }) => [chunking(block)] },
  chunkWhile: byNeighbours(false),
  sliceWhen: byNeighbours(true),
  sliceBefore: byPattern((test) => cuttingBefore(test, isTruthy)),
  sliceAfter: byPattern(cuttingAfter),
} satisfies Methods;
