import type { HashSet } from "../collections/hash-set/hash-set.js";
import type { Hash } from "../collections/hash/hash.js";
import type { List } from "../collections/list/list.js";
import type { SEPARATOR } from "../methods/chunk.js";
import type { Nil } from "../values/guards.js";
import type { Spliced, Truthy } from "./common.js";
import type { Heard, Says, Verdict, Walk } from "./flavor.js";

/**
 * Stands for the result of a method that is still waiting for its block, where the block's answer
 * is checked or shapes that result. It exists in types only.
 */
export interface Blockless<Method, Of = unknown> {
  readonly method: Method;
  readonly of: Of;
}

type Outcomes<Of, U, F> = {
  test: Of;
  map: List<U>;
  flatMap: List<Heard<F, Spliced<U>>>;
  replace: Of extends [infer Receiver, unknown] ? Receiver : never;
  classify: Hash<U, HashSet<Of>>;
  filterMap: List<Truthy<U>>;
  groupBy: Hash<U, List<Of>>;
  chunk: Walk<F, [Exclude<U, Nil | typeof SEPARATOR>, List<Of>]>;
  transformKeys: Hash<U, Of>;
  transformValues: Hash<Of, U>;
};

/** What an enumerator's method gives, once its block has answered `U`. */
export type Outcome<R, U, F> =
  R extends Blockless<infer Method extends keyof Outcomes<never, never, never>, infer Of>
    ? Outcomes<Of, Heard<F, U>, F>[Method]
    : R;

/** What an enumerator's block may answer. */
export type Answer<R, F> = [R] extends [Blockless<"test">]
  ? Says<F, Verdict>
  : [R] extends [Blockless<"replace", [unknown, infer Element]>]
    ? Element
    : unknown;
