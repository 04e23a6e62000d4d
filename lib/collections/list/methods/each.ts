import { hasStandardEach, markEach, ReceiverKind } from "../../../calls/protocol.js";
import { itself, origin, sameSize } from "../../../methods/shared/method.js";
import { isFunction } from "../../../values/guards.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import { collectionEach } from "../../install.js";
import { enumerableDefaults } from "../../runtime.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Calls the block with each element. Without a block, gives an Enumerator.
     * @example
     * List.of(1, 2).each().next(); // => 1
     */
    each(): Enumerator<T, this>;
    each(block: (element: T) => unknown): this;

    /**
     * Yields each index.
     * @example
     * List.of("a", "b").eachIndex().toA(); // => [0, 1]
     */
    eachIndex(): Enumerator<number, this>;
    eachIndex(block: (index: number) => unknown): this;
  }
}

// A plain loop needs no Call, whose set-up takes as long as ten elements do.

export const { each } = markEach(ReceiverKind.Collection, {
  each<T>(this: List<T>, ...args: unknown[]): unknown {
    const [block] = args;
    if (args.length !== 1 || !isFunction(block)) return collectionEach.apply(this, args);
    for (let at = 0; at < this.length; at++) block(this[at]);
    return this;
  },
});

export function eachWithIndex<T>(this: List<T>, ...args: unknown[]): unknown {
  const [block] = args;
  if (args.length !== 1 || !isFunction(block) || !hasStandardEach(this)) {
    return enumerableDefaults.eachWithIndex.apply(this, args);
  }
  for (let at = 0; at < this.length; at++) block(this[at], at);
  return this;
}

export const eachIndex = origin(({ receiver }) => (receiver as List<unknown>).keys(), {
  size: sameSize,
  result: itself,
});
