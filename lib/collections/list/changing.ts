import { flattenNested } from "../../algorithms/nested-arrays.js";
import { listOf } from "../../algorithms/results.js";
import { filling } from "../../methods/collecting.js";
import { ANY_VALUE, takeBlock } from "../../methods/shared/arguments.js";
import {
  BlockGives,
  blockQuery,
  query,
  type QueryMethod,
  sameSize,
} from "../../methods/shared/method.js";
import { sorted } from "../../methods/shared/sorted.js";
import { distinct } from "../../methods/uniq.js";
import { type Input, passOf } from "../../pass/pass.js";
import { checkArity, toArray, toCount, toInteger } from "../../values/conversion.js";
import { equals } from "../../values/equality.js";
import { IndexError } from "../../values/errors.js";
import { type Block, isArray, isNil, isTruthy } from "../../values/guards.js";
import { isRange } from "../../values/interval.js";
import { naturalOrder, orderFrom } from "../../values/order.js";
import { checked, ownMembers } from "../install.js";
import { inPlaceFilters } from "../keyed.js";
import { inherited } from "./array-overrides.js";
import { checkLength, isWithin, partOf, positionOf, reachOf, type Span } from "./positions.js";
import { concatenated, rotated } from "./reading.js";
import { ARRAY_METHODS, callAsArray, overwrite } from "./storage.js";

// Ruby's methods that change a List.

/** Pads with nil, where JS would leave holes. */
function extend(list: unknown[], length: number): void {
  for (let at = list.length; at < length; at++) list[at] = undefined;
}

function cut(list: unknown[], [start, end]: Span): unknown[] {
  const part = listOf(list, start, end);
  if (end === list.length) list.length = start;
  else callAsArray(list, "splice", [start, end - start], true);
  return part;
}

function deleteAt(list: unknown[], index: unknown): unknown {
  const position = positionOf(list, index);
  return isWithin(list, position) ? cut(list, [position, position + 1])[0] : undefined;
}

/** Closes the gaps as it goes. If the block throws, whatever it has not judged stays. */
function removing(
  input: Input,
  list: unknown[],
  test: Block,
  verdict: boolean,
  tellsChange: boolean,
): unknown {
  const pass = passOf(input);
  let [kept, seen] = [0, 0];
  const judge = (answer: unknown, element: unknown): void => {
    if (isTruthy(answer) !== verdict && kept++ < seen) list[kept - 1] = element;
    seen++;
  };
  pass.ensure = () =>
    kept < seen && overwrite(list, listOf(list, Math.min(seen, list.length)), kept);
  return filling(pass, test, judge, () => (tellsChange && kept === seen ? undefined : list));
}

const mapInPlace = blockQuery(
  (input, block, _, list: unknown[]) => {
    let at = 0;
    return filling(
      input,
      block,
      (answer) => (list[at++] = answer),
      () => list,
    );
  },
  { answer: BlockGives.Value },
);

/** Puts a fold's List in the receiver's place. Ruby asks no block about fewer than two elements. */
function rearranging(
  arrange: (input: Input, block: Block | undefined) => unknown,
  tellsChange: boolean,
  traits?: Partial<QueryMethod>,
): QueryMethod {
  return query(
    (input, block, _, list) => ((list as unknown[]).length < 2 ? list : arrange(input, block)),
    {
      result: ({ receiver }, items) =>
        tellsChange && (items as unknown[]).length === (receiver as unknown[]).length
          ? undefined
          : overwrite(receiver as unknown[], items as unknown[]),
      ...traits,
    },
  );
}

/** The forms of `fill` that JS does not have: with a Range, or with a block after a position. */
function fill(list: unknown[], ...args: unknown[]): unknown {
  const block = takeBlock(args, ANY_VALUE);
  if (!block && !isRange(args[1])) return ARRAY_METHODS.fill.apply(list, args);
  const value = block ? undefined : args.shift();
  checkArity("fill", args.length, 1, isRange(args[0]) ? 1 : 2);
  const position = isRange(args[0]) ? 0 : Math.max(positionOf(list, args[0] ?? 0), 0);
  const [start, end] = isRange(args[0])
    ? reachOf(list, args[0])
    : [position, isNil(args[1]) ? list.length : position + toInteger(args[1])];
  if (end >= start) extend(list, checkLength(end));
  for (let at = start; at < end && at < list.length; at++) list[at] = block ? block(at) : value;
  return list;
}

/** JS's `pop` and `shift` ignore an argument. With a count they are Ruby's. */
function taker(isFront: boolean) {
  return (list: unknown[], ...args: unknown[]): unknown => {
    if (args.length === 0 || args[0] === undefined) {
      return isFront ? inherited.shift.call(list) : ARRAY_METHODS.pop.call(list);
    }
    const count = Math.min(toCount(args[0]), list.length);
    return cut(list, isFront ? [0, count] : [list.length - count, list.length]);
  };
}

export const changingMethods = [
  ownMembers({
    ...inPlaceFilters((verdict, tellsChange): QueryMethod =>
      blockQuery((input, block, _, list: unknown[]) =>
        removing(input, list, block, verdict, tellsChange),
      ),
    ),
    mapInPlace,
    collectInPlace: mapInPlace,
    uniqInPlace: rearranging(distinct, true),
    sortByInPlace: rearranging((input, block) => sorted(input, block, naturalOrder), false, {
      needsBlockBelow: Infinity,
      size: sameSize,
    }),
    sortInPlace: rearranging((input, block) => sorted(input, undefined, orderFrom(block)), false, {
      answer: BlockGives.Comparison,
    }),
  }),
  checked<unknown[]>(0, 0, {
    clear: (list) => overwrite(list, []),
    compactInPlace: (list) => removing(list, list, isNil, true, true),
    reverseInPlace: (list) => inherited.reverse.call(list),
  }),
  checked<unknown[]>(0, 1, {
    pop: taker(false),
    shift: taker(true),
    rotateInPlace: (list, ...args) => overwrite(list, rotated(list, ...args)),
    flattenInPlace(list, depth) {
      const levels = toInteger(depth ?? -1);
      return levels !== 0 && list.some(isArray)
        ? overwrite(list, flattenNested(list, levels))
        : undefined;
    },
  }),
  checked<unknown[]>(1, 1, {
    deleteAt,
    replace: (list, other) => overwrite(list, toArray(other)),
  }),
  checked<unknown[]>(1, 2, {
    sliceInPlace(list, ...args) {
      if (args.length === 1 && !isRange(args[0])) return deleteAt(list, args[0]);
      const part = partOf(list, args);
      return part && cut(list, part);
    },
    delete(list, ...args) {
      const block = takeBlock(args, ANY_VALUE);
      checkArity("delete", args.length, 1, 1);
      let match: unknown;
      const isMatch: Block = (element) => equals(element, args[0]) && ((match = element), true);
      return removing(list, list, isMatch, true, true) ? match : block?.(args[0]);
    },
  }),
  checked<unknown[]>(1, Infinity, {
    insert(list, index, ...items) {
      const given = toInteger(index);
      // A negative index means the place after that element.
      const position = given < 0 ? given + list.length + 1 : given;
      if (items.length === 0) return list;
      if (position < 0) {
        throw new IndexError(`index ${given} is before the start of a List of ${list.length}`);
      }
      extend(list, checkLength(position, IndexError));
      callAsArray(list, "splice", [position, 0, ...items], true);
      return list;
    },
  }),
  checked<unknown[]>(0, Infinity, {
    fill,
    concatInPlace: (list, ...others) =>
      overwrite(
        list,
        others.length === 1 ? toArray(others[0]) : concatenated(others.map(toArray)),
        list.length,
      ),
    prepend(list, ...items) {
      callAsArray(list, "unshift", items, true);
      return list;
    },
  }),
  {
    append(this: unknown[], ...items: unknown[]): unknown[] {
      for (let at = 0; at < items.length; at++) this[this.length] = items[at];
      return this;
    },
  },
];
