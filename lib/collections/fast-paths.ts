import { filtering } from "../algorithms/filtering.js";
import { firstThrough, injectThrough } from "../algorithms/loops/chains.js";
import { findLoop, mapLoop, selectLoop, uniqLoop } from "../algorithms/loops/filtering.js";
import { addLoop, injectLoop, sumLoop } from "../algorithms/loops/folding.js";
import { groupLoop, partsLoop, tallyLoop } from "../algorithms/loops/grouping.js";
import { extremesLoop } from "../algorithms/loops/ordering.js";
import { slicing } from "../algorithms/slicing.js";
import type { Member } from "../engine/dispatch.js";
import { openMethod } from "../engine/hosts.js";
import type { Invocation } from "../engine/invocation.js";
import { ARRAY, type Collection, ELEMENTS, INVOCATION, markStandard } from "../engine/protocol.js";
import { type Block, isFunction } from "../values/kinds.js";
import { matcherFor } from "../values/patterns.js";
import { general } from "./runtime.js";

// Some methods are so cheap that the general machinery would be most of their cost. Each loop stands
// for a row of the benchmark, and spec/fast-paths.spec.ts holds it to the general form. An array and
// an iterator get a loop each, because engines optimise a loop for what it has seen.

/** The elements of an array or of a host's `each`. Other collections take the general path. */
function plainSource(receiver: unknown): Iterable<unknown> | undefined {
  const collection = receiver as Collection;
  const array = collection[ARRAY];
  if (array !== undefined || collection[ELEMENTS] !== undefined) return array;
  return openMethod(collection, "each", [], false) as Iterable<unknown>;
}

function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) > 0;
}

function injecting(fallback: Member): Member {
  return function (...args) {
    const start = args[0];
    const combine = args[1];
    const isAddition = combine === "+" && typeof start === "number";
    const source = args.length === 2 && (isAddition || isFunction(combine)) && plainSource(this);
    if (!source) return fallback.apply(this, args);
    return isAddition ? addLoop(source, start) : injectLoop(source, start, combine as Block);
  };
}

function looping(
  loop: (source: Iterable<unknown>, block: Block) => unknown,
  fallback: Member,
): Member {
  return function (...args) {
    const block = args[0];
    const source = args.length === 1 && isFunction(block) && plainSource(this);
    return source ? loop(source, block) : fallback.apply(this, args);
  };
}

function bare(loop: (source: Iterable<unknown>) => unknown, fallback: Member): Member {
  return function (...args) {
    const source = args.length === 0 && plainSource(this);
    return source ? loop(source) : fallback.apply(this, args);
  };
}

function ranking(direction: number, fallback: Member): Member {
  return function (...args) {
    const count = args[0];
    // The loop inserts, which is quick only for a few.
    const isFew = args.length === 1 && isCount(count) && count <= 32;
    const array = isFew && (this as Collection)[ARRAY];
    return (array && extremesLoop(array, count, direction)) || fallback.apply(this, args);
  };
}

function grep(this: unknown, ...args: unknown[]): unknown {
  const source = args.length === 1 && plainSource(this);
  return source ? selectLoop(source, matcherFor(args[0])) : general.grep.apply(this, args);
}

/** Enumerable's methods that go straight to a loop in their most common form. */
export const fastPaths = markStandard({
  inject: injecting(general.inject),
  reduce: injecting(general.reduce),
  map: looping(mapLoop, general.map),
  collect: looping(mapLoop, general.collect),
  select: looping(selectLoop, general.select),
  filter: looping(selectLoop, general.filter),
  find: looping(findLoop, general.find),
  detect: looping(findLoop, general.detect),
  min: ranking(1, general.min),
  max: ranking(-1, general.max),
  groupBy: looping(groupLoop, general.groupBy),
  sum: bare(sumLoop, general.sum),
  tally: bare(tallyLoop, general.tally),
  uniq: bare(uniqLoop, general.uniq),
  grep,
});

/** The same, for the end of a chain on an Enumerator. */
export const enumeratorFastPaths = markStandard({
  withIndex(this: Collection, ...args: unknown[]): unknown {
    const call = this[INVOCATION] as Invocation;
    const block = args[args.length - 1];
    const offset = args.length === 1 ? 0 : args[0];
    const isPlain = args.length <= 2 && isFunction(block) && Number.isSafeInteger(offset);
    const source =
      isPlain &&
      call.args.length === 0 &&
      call.method.fold === filtering.map.fold &&
      plainSource(call.receiver);
    return source ? mapLoop(source, block, offset as number) : general.withIndex.apply(this, args);
  },

  inject(this: Collection, ...args: unknown[]): unknown {
    const call = this[INVOCATION] as Invocation;
    const block = args[1];
    return args.length === 2 && isFunction(block) && !call.isEndless
      ? injectThrough(call.elements(), args[0], block)
      : general.inject.apply(this, args);
  },

  first(this: Collection, ...args: unknown[]): unknown {
    const count = args[0];
    return args.length === 1 && isCount(count)
      ? firstThrough((this[INVOCATION] as Invocation).elements(), count)
      : general.first.apply(this, args);
  },

  toA(this: Collection, ...args: unknown[]): unknown {
    const call = this[INVOCATION] as Invocation;
    const isSlicing = call.method.stream === slicing.eachSlice.stream;
    const width = call.args[0];
    const source =
      args.length === 0 &&
      call.args.length === 1 &&
      isCount(width) &&
      (isSlicing || call.method.stream === slicing.eachCons.stream) &&
      plainSource(call.receiver);
    return source ? partsLoop(source, width, isSlicing) : general.toA.apply(this, args);
  },
});
