import { itself, origin, sameSize } from "../../../methods/shared/method.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import { collectionEach } from "../../install.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Calls the function with each element, and returns the List. Without a function it returns an
     * Enumerator.
     * @example
     * List.of(1, 2).each().next(); // => 1
     */
    each(): Enumerator<T, this>;
    each(block: (element: T) => unknown): this;

    /**
     * Calls the function with each index. Without a function it returns an Enumerator of the
     * indexes.
     * @example
     * List.of("a", "b").eachIndex().toA(); // => [0, 1]
     */
    eachIndex(): Enumerator<number, this>;
    eachIndex(block: (index: number) => unknown): this;
  }
}

export { collectionEach as each };

export const eachIndex = origin(({ receiver }) => (receiver as List<unknown>).keys(), {
  size: sameSize,
  result: itself,
});
