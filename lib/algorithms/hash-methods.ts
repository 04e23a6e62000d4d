import { toTable } from "../values/conversion.js";
import { keyResolver, toMap } from "../values/equality.js";
import { type Block, isTruthy } from "../values/kinds.js";
import { filling } from "./grouping.js";
import { each } from "./iterating.js";
import { make } from "./makers.js";
import { type Method, type Methods, OPTIONAL, sameSize, withBlock } from "./method.js";
import { mapping } from "./step.js";

type Hash = Map<unknown, unknown>;
type Pair = [key: unknown, value: unknown];

/** The method by which a Hash gives an empty one that compares keys as it does. */
export const BLANK = Symbol();

const part = (at: number): Method => ({
  size: sameSize,
  stream: () => [mapping((pair) => (pair as Pair)[at])],
});

/** A method that fills a new Hash from each pair and the answer to it. */
function rebuilding(
  ask: (block: Block) => Block,
  put: (hash: Hash, answer: unknown, pair: Pair) => unknown,
): Method {
  return withBlock((block, { receiver }) =>
    filling(ask(block), (receiver as { [BLANK](): Hash })[BLANK](), (hash, answer, pair) =>
      put(hash, answer, pair as Pair),
    ),
  );
}

const keeping = (wanted: boolean): Method =>
  rebuilding(
    (block) => block,
    (hash, answer, pair) => isTruthy(answer) === wanted && hash.set(...pair),
  );

const transformKeys: Method = {
  arity: OPTIONAL,
  size: sameSize,
  enumerates: ({ args }) => args.length === 0,
  fold(block, { args }) {
    const renames = args.length > 0 ? toMap(toTable(args[0])) : new Map<unknown, unknown>();
    const resolve = keyResolver(renames);
    const rename: Block = (pair) => {
      const [key] = pair as Pair;
      if (renames.has(resolve(key))) return renames.get(resolve(key));
      return block ? block(key) : key;
    };
    return filling(rename, make.hash(), (hash, key, pair) => hash.set(key, (pair as Pair)[1]));
  },
};

/** The methods of a Hash that take a block, and without one give an enumerator. */
export const hashMethods: Methods = {
  eachPair: each,
  eachKey: part(0),
  eachValue: part(1),
  select: keeping(true),
  filter: keeping(true),
  reject: keeping(false),
  transformKeys,
  transformValues: rebuilding(
    (block) => (pair) => block((pair as Pair)[1]),
    (hash, value, [key]) => hash.set(key, value),
  ),
};
