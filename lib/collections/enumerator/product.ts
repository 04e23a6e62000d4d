import { listOf } from "../../algorithms/results.js";
import { SOURCES } from "../../methods/shared/arguments.js";
import { type Arguments, origin, type Size, sizeOf } from "../../methods/shared/method.js";
import { inspect } from "../../values/inspect.js";
import { checkDepth } from "../../values/nesting.js";

function* rowsOf(factors: Arguments, row: unknown[]): Generator<unknown[]> {
  if (row.length === factors.length) {
    yield listOf(row);
    return;
  }
  for (const item of factors[row.length] as Iterable<unknown>) {
    yield* rowsOf(factors, [...row, item]);
  }
}

/** `Enumerator.product`. */
export const productOfSources = origin(({ args }) => rowsOf(args, []), {
  takes: SOURCES,
  check: ({ args }) => checkDepth(args.length, "product"),
  result: ({ enumerator }) => enumerator,
  inspect: ({ args }) => `#<Enumerator::Product: ${inspect(args)}>`,
  size({ args }): Size {
    const sizes = args.map(sizeOf);
    if (sizes.includes(0)) return 0;
    let total = 1;
    for (const size of sizes) {
      if (size === Infinity) return size;
      if (size === undefined || size !== Math.floor(size)) return undefined;
      total *= size;
    }
    return total;
  },
});
