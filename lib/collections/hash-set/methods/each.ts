import type { Enumerator } from "../../enumerator/enumerator.js";
import { collectionEach } from "../../install.js";

declare module "../signatures.js" {
  interface HashSetMethods<T> {
    /**
     * Calls the function with each member, and returns the set. Without a function it returns an
     * Enumerator.
     * @example
     * new HashSet([1, 2]).each().next(); // => 1
     */
    each(): Enumerator<T, this>;
    each(block: (element: T) => unknown): this;
  }
}

export { collectionEach };
