import type { AnyIterable } from "../pass/source.js";
import { appending } from "../pass/stage.js";
import type { Chain } from "../signatures/combining.js";
import type { Source } from "../signatures/common.js";
import type { Flavor } from "../signatures/flavor.js";
import { inspect } from "../values/inspect.js";
import { Role, takes } from "./shared/arguments.js";
import { type CallView, derivation, isLazy, type Size, variant } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Concatenates this collection and other iterables, without copying them. It returns an
     * Enumerator, which reads each source only when it gets there.
     * @example
     * range(1, 2).chain([3], "a").toA(); // => [1, 2, 3, "a"]
     */
    chain<Given extends Source<F>[]>(...others: Given): Chain<F, T, Given>;
  }
}

const partsOf = ({ receiver, args }: CallView): unknown[] => [receiver, ...args];

export const chain = derivation(
  (pass, { args }) => {
    for (const part of args) pass.through(appending(part as AnyIterable));
    return pass;
  },
  {
    takes: takes(0, Infinity, Role.Sources, Infinity),
    result: ({ enumerator }) => enumerator,
    isEndless: undefined,
    isLazy: (call) => partsOf(call).some(isLazy),
    inspect(call): string {
      // A plain loop, since `map` would cost stack for each link of a long chain.
      let parts = inspect(call.receiver);
      for (let at = 0; at < call.args.length; at++) parts += `, ${inspect(call.args[at])}`;
      const text = `#<Enumerator::Chain: [${parts}]>`;
      return isLazy(call.enumerator) ? `#<Enumerator::Lazy: ${text}>` : text;
    },
    size(call): Size {
      let total = 0;
      for (const part of partsOf(call)) {
        const size = call.sizeOf(part);
        if (size === undefined || size === Infinity) return size;
        total += size;
      }
      return total;
    },
  },
);

/** An Enumerator's `+`. */
export const enumeratorPlus = variant(chain, { takes: { ...chain.takes, least: 1, most: 1 } });
