import { operatorNamed } from "../../../algorithms/operators.js";
import { hasStandardEach } from "../../../calls/protocol.js";
import { isNumeric } from "../../../values/guards.js";
import { integerCount } from "../../../values/interval.js";
import { enumerableDefaults } from "../../runtime.js";
import { integerOf } from "../elements.js";
import type { Range } from "../range.js";

export function sum<T>(
  this: Range<T>,
  ...args: [startOrBlock?: unknown, block?: unknown]
): unknown {
  const start = args.length > 0 ? args[0] : 0;
  const count = hasStandardEach(this) ? integerCount(this) : undefined;
  if (count === undefined || args.length > 1 || !isNumeric(start)) {
    return enumerableDefaults.sum.apply(this, args);
  }
  const total = (count * (2n * BigInt(this.begin as number) + count - 1n)) / 2n;
  return operatorNamed("+")(start, typeof start === "bigint" ? total : integerOf(this, total));
}
