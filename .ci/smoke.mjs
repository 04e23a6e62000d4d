// Runs wherever the package should, and so uses nothing of Node's.
import { Enumerable, from, HashSet, inspect, range } from "ruby-enumerable";
import { fromAsync } from "ruby-enumerable/async";
import { checkEnumerable } from "ruby-enumerable/conformance";
import { taking, transduce } from "ruby-enumerable/reducers";

class Crew extends Enumerable {
  *each() {
    yield* ["Ada", "Lin", "Grace"];
  }
}

const actual = inspect([
  new Crew().groupBy((name) => [name.length]).transformValues((names) => names.size),
  new Crew().map().withIndex(1, (name, n) => name[0].repeat(n)),
  range(1, null)
    .lazy()
    .select((n) => n % 2 === 0)
    .eachSlice(2)
    .next(),
  range(1n, 21n).inject("*"),
  from([10, 9]).toA().sort(),
  new HashSet([[1]]).union(new Set([[1], [2]])),
  transduce(range(1, null), taking(3), 0, (sum, n) => sum + n),
  checkEnumerable(() => new Crew()).ok,
  await fromAsync(new Crew()).sum(async (name) => name.length),
]);
const expected =
  '[{[3] => 2, [5] => 1}, ["A", "LL", "GGG"], [2, 4], 51090942171709440000, [9, 10], Set[[1], [2]], 6, true, 11]';
if (actual !== expected) throw new Error(`expected ${expected}\n     got ${actual}`);
console.log("smoke test passed");
