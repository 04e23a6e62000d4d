import { toArray } from "../values/conversion.js";
import { ArgumentError } from "../values/errors.js";
import { brief } from "../values/inspect.js";
import { isArray } from "../values/kinds.js";
import { append, listOf, make } from "./makers.js";

/** Ruby's `flatten`. Keeps its own stack, so that any depth will do. A negative depth is no limit. */
export function flattened(items: readonly unknown[], depth: number): unknown[] {
  const flat = make.list(0);
  const ancestors = new Set([items]);
  const path = [{ array: items, next: 0 }];
  while (path.length > 0) {
    const level = path[path.length - 1];
    if (level.next >= level.array.length) {
      ancestors.delete(level.array);
      path.pop();
      continue;
    }
    const item = level.array[level.next++];
    if (!isArray(item) || (depth >= 0 && path.length > depth)) {
      append(flat, item);
    } else if (depth < 0 && ancestors.has(item)) {
      throw new ArgumentError(`cannot flatten the recursive array ${brief(item)}`);
    } else {
      ancestors.add(item);
      path.push({ array: item, next: 0 });
    }
  }
  return flat;
}

export function transposed(items: readonly unknown[]): unknown[] {
  let columns: unknown[][] | undefined;
  for (const item of items) {
    const row = toArray(item);
    columns ??= Array.from(row, () => make.list(0));
    if (row.length !== columns.length) {
      throw new Error(`cannot transpose: ${brief(row)} should have ${columns.length} elements`);
    }
    columns.forEach((column, at) => append(column, row[at]));
  }
  return listOf(columns ?? []);
}
