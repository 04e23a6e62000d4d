import type { Flavor, Gives, Walk } from "../signatures/flavor.js";
import { FORWARDED } from "./shared/arguments.js";
import { traversal } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Calls the function with each element, and returns the collection. Where an enumerator has two
     * values at a time, as `eachWithIndex()` does, they come as one pair.
     * @example
     * from(["a"]).eachWithIndex().eachEntry().toA(); // => [["a", 0]]
     */
    eachEntry(): Walk<F, T, this>;
    eachEntry(block: (element: T) => unknown): Gives<F, this>;
  }
}

export const eachEntry = traversal((pass) => pass, { takes: FORWARDED });
