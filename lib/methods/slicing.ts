import { emptyBuffer, make } from "../algorithms/results.js";
import type { Pass } from "../pass/pass.js";
import { stage, type Take } from "../pass/stage.js";
import { checkArity, toBlock, toCount } from "../values/conversion.js";
import { equals } from "../values/equality.js";
import { type Block, isNil, isTruthy } from "../values/guards.js";
import { isSkip, SKIP } from "../values/markers.js";
import { sharedSymbol } from "../values/members.js";
import { matcherFor } from "../values/patterns.js";
import { Parts } from "./iterators.js";
import { ONE, OPTIONAL_PATTERN } from "./shared/arguments.js";
import {
  type CallView,
  derivation,
  type DerivationMethod,
  type Methods,
  resized,
  walk,
  type WalkMethod,
} from "./shared/method.js";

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

/** The elements since the last cut. One array serves every run, so that each List is made to measure. */
class Run {
  /** What says where to cut: a width, a verdict or a key. */
  rule: unknown;
  count = 0;
  private readonly elements = emptyBuffer();

  constructor(rule?: unknown) {
    this.rule = rule;
  }

  add(element: unknown): number {
    this.elements[this.count] = element;
    return ++this.count;
  }

  /** The last few elements as a List. Not by `listOf`, whose loop has seen other kinds of array. */
  tail(length: number): unknown[] {
    const { elements, count } = this;
    const list = make.list(length);
    for (let at = 0; at < length; at++) list[at] = elements[count - length + at];
    return list;
  }

  /** Gives the run, or `SKIP` if it is empty, and starts another. */
  cut(): unknown {
    const run = this.count > 0 ? this.tail(this.count) : SKIP;
    this.count = 0;
    return run;
  }
}

function leftOver(part: unknown): unknown[] {
  return isSkip(part) ? [] : [part];
}

const lastRun = (run: Run): unknown[] => leftOver(run.cut());

const cutBefore: Take<Run> = (element, answer, { state: run }) => {
  const output = isTruthy(answer) === (run.rule === true) ? run.cut() : SKIP;
  run.add(element);
  return output;
};

const cutAfter: Take<Run> = (element, answer, { state: run }) => {
  run.add(element);
  return isTruthy(answer) ? run.cut() : SKIP;
};

const cutWhenFull: Take<Run> = (element, _, { state: run }) =>
  run.add(element) < (run.rule as number) ? SKIP : run.cut();

const slide: Take<Run> = (element, _, { state: run }) => {
  const width = run.rule as number;
  if (run.add(element) < width) return SKIP;
  const window = run.tail(width);
  // Starts over now and then, which is cheaper than shifting for each element.
  if (run.count > 2 * width + 64) {
    for (run.count = 0; run.count < width;) run.add(window[run.count]);
  }
  return window;
};

/** Gives the chunk so far, and starts one with another key. */
function cutChunk(run: Run, nextKey: unknown): unknown {
  const chunk = run.count > 0 ? [run.rule, run.cut()] : SKIP;
  run.rule = nextKey;
  return chunk;
}

const cutByKey: Take<Run> = (element, key, { state: run }) => {
  if (isNil(key) || (typeof key === "symbol" && key === SEPARATOR)) return cutChunk(run, undefined);
  const isApart =
    run.count === 0 || (typeof key === "symbol" && key === ALONE) || !equals(run.rule, key);
  const output = isApart ? cutChunk(run, key) : SKIP;
  run.add(element);
  return output;
};

const lastChunk = (run: Run): unknown[] => leftOver(cutChunk(run, undefined));

function byWidth(overlaps: boolean, count: (size: number, width: number) => number): WalkMethod {
  const check = ({ args }: CallView): number => toCount(args[0], 1);
  const size = resized((size, width) => count(size, toCount(width)));
  const make = (pass: Pass, call: CallView): Pass => {
    const width = check(call);
    const items = pass.items();
    return items
      ? pass.from(new Parts(items, width, overlaps ? 1 : width))
      : pass.through(
          overlaps
            ? stage(undefined, slide, new Run(width))
            : stage(undefined, cutWhenFull, new Run(width), lastRun),
        );
  };
  return walk(make, { takes: ONE, check, size });
}

function byPattern(cut: Take<Run>): DerivationMethod {
  const check = ({ name, args, block }: CallView): Block => {
    checkArity(name, args.length + (block ? 1 : 0), 1, 1);
    return block ?? matcherFor(args[0]);
  };
  return derivation((pass, call) => pass.through(stage(check(call), cut, new Run(true), lastRun)), {
    takes: OPTIONAL_PATTERN,
    check,
  });
}

function byNeighbours(cutsWhen: boolean): DerivationMethod {
  const check = ({ block, name }: CallView): Block => toBlock(block, name);
  const make = (pass: Pass, call: CallView): Pass => {
    const block = call.block as Block;
    let previous: unknown = SKIP;
    const ask: Block = (element) => {
      const before = previous;
      previous = element;
      return isSkip(before) || block(before, element);
    };
    return pass.through(stage(ask, cutBefore, new Run(cutsWhen), lastRun));
  };
  return derivation(make, { check });
}

export const slicing = {
  eachSlice: byWidth(false, (size, width) => Math.ceil(size / width)),
  eachCons: byWidth(true, (size, width) => Math.max(size - width + 1, 0)),
  chunk: derivation(
    (pass, { block }) => pass.through(stage(block, cutByKey, new Run(), lastChunk)),
    { needsBlockBelow: Infinity },
  ),
  chunkWhile: byNeighbours(false),
  sliceWhen: byNeighbours(true),
  sliceBefore: byPattern(cutBefore),
  sliceAfter: byPattern(cutAfter),
} satisfies Methods;
