import { make } from "../../algorithms/results.js";
import { filling } from "../../methods/collecting.js";
import { each } from "../../methods/each.js";
import { OPTIONAL } from "../../methods/shared/arguments.js";
import {
  BlockGives,
  blockQuery,
  itself,
  type Methods,
  origin,
  type OriginMethod,
  query,
  type QueryMethod,
  sameSize,
} from "../../methods/shared/method.js";
import { passOf } from "../../pass/pass.js";
import { holding } from "../../pass/stage.js";
import { toTable } from "../../values/conversion.js";
import { keyResolver, toMap } from "../../values/equality.js";
import { type Block, isTruthy } from "../../values/guards.js";
import { pruning } from "../keyed.js";
import { type AnyHash, blankLike } from "./storage.js";

type Pair = [key: unknown, value: unknown];

const keyOf = (pair: unknown): unknown => (pair as Pair)[0];
const valueOf = (pair: unknown): unknown => (pair as Pair)[1];

const part = (name: "keys" | "values"): OriginMethod =>
  origin(({ receiver }) => (receiver as AnyHash)[name](), { size: sameSize, result: itself });

function keeping(wanted: boolean): QueryMethod {
  return blockQuery((input, block, _, hash: AnyHash) => {
    const kept = blankLike(hash);
    return filling(
      input,
      block,
      (answer, pair) => isTruthy(answer) === wanted && kept.set(keyOf(pair), valueOf(pair)),
      () => kept,
    );
  });
}

function transformingValues(targetFor: (hash: AnyHash) => AnyHash): QueryMethod {
  return blockQuery(
    (input, block, _, hash: AnyHash) => {
      const target = targetFor(hash);
      return filling(
        input,
        (pair) => block(valueOf(pair)),
        (value, pair) => target.set(keyOf(pair), value),
        () => target,
      );
    },
    { answer: BlockGives.Value },
  );
}

/** Gives a pair's new key: as the table of renames says, or else as the block does. */
function renamer(block: Block | undefined, args: readonly unknown[]): Block {
  if (args.length === 0) return (pair) => (block as Block)(keyOf(pair));
  const renames = toMap(toTable(args[0]));
  const resolve = keyResolver(renames);
  return (pair) => {
    const key = keyOf(pair);
    if (renames.has(resolve(key))) return renames.get(resolve(key));
    return block ? block(key) : key;
  };
}

const RENAMES: Partial<QueryMethod> = {
  takes: OPTIONAL,
  size: sameSize,
  needsBlockBelow: 1,
};

const transformKeys = query((input, block, args) => {
  const renamed = make.hash();
  return filling(
    input,
    renamer(block, args),
    (key, pair) => renamed.set(key, valueOf(pair)),
    () => renamed,
  );
}, RENAMES);

const transformKeysInPlace = query((input, block, args, receiver) => {
  const hash = receiver as AnyHash;
  const newKeys = blankLike(hash);
  const move = (key: unknown, pair: unknown): void => {
    if (!newKeys.has(keyOf(pair))) hash.delete(keyOf(pair));
    hash.set(key, valueOf(pair));
    newKeys.set(key, true);
  };
  // All pairs are read before the first one moves.
  const pairs = passOf(input).through(holding((all) => all));
  return filling(pairs, renamer(block, args), move, () => hash);
}, RENAMES);

/** The methods of a Hash that take a block, and without one give an enumerator. */
export const blockMethods: Methods = {
  eachPair: each,
  eachKey: part("keys"),
  eachValue: part("values"),
  select: keeping(true),
  filter: keeping(true),
  reject: keeping(false),
  ...pruning(keyOf),
  transformKeys,
  transformKeysInPlace,
  transformValues: transformingValues(blankLike),
  transformValuesInPlace: transformingValues((hash) => hash),
};
