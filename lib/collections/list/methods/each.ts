import { itself, origin, sameSize } from "../../../methods/shared/method.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import { collectionEach } from "../../install.js";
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

export { collectionEach as each };

export const eachIndex = origin(({ receiver }) => (receiver as List<unknown>).keys(), {
  size: sameSize,
  result: itself,
});
