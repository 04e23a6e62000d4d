import type { Enumerator } from "../../enumerator/enumerator.js";
import { collectionEach } from "../../install.js";

declare module "../signatures.js" {
  interface RangeMethods<T> {
    /**
     * Calls the function with each value, and returns the range. Without a function it returns an
     * Enumerator.
     * @example
     * range(1, 3).each().next(); // => 1
     */
    each(): Enumerator<T, this>;
    each(block: (element: T) => unknown): this;
  }
}

export { collectionEach };
