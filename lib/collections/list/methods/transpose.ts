import { ListBuilder } from "../../../algorithms/list-builder.js";
import { listOf } from "../../../algorithms/results.js";
import { checkArity, toArray } from "../../../values/conversion.js";
import { IndexError } from "../../../values/errors.js";
import { brief } from "../../../values/inspect.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Swaps the rows and columns of a List of arrays, like lodash's `unzip`.
     * @throws IndexError if the rows differ in length.
     * @example
     * List.of([1, 2], [3, 4]).transpose(); // => [[1, 3], [2, 4]]
     */
    transpose<Item>(this: Iterable<readonly Item[]>): List<List<Item>>;
  }
}

export function transpose<Item>(this: Iterable<readonly Item[]>, ...args: []): List<List<Item>> {
  checkArity("transpose", args.length, 0, 0);
  let columns: ListBuilder<Item>[] | undefined;
  for (const item of this) {
    const row = toArray(item);
    columns ??= Array.from(row, () => new ListBuilder<Item>());
    if (row.length !== columns.length) {
      throw new IndexError(
        `cannot transpose: ${brief(row)} should have ${columns.length} elements`,
      );
    }
    columns.forEach((column, at) => column.add(row[at]));
  }
  return listOf((columns ?? []).map((column) => column.list()));
}
