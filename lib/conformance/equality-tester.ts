import { Hash, HashSet, List, Range } from "../index.js";
import { classNameOf, isArray, isMap, isSet } from "../values/guards.js";
import { endsOf } from "../values/interval.js";
import { cycleSafe } from "../values/nesting.js";

/** What Jest and Vitest give a tester as its `this`. */
export interface TesterContext {
  equals(left: unknown, right: unknown, testers?: never, isStrict?: boolean): boolean;
}

/** A List, Hash or HashSet as the plain collection of the same content. */
function plainOf(value: unknown): object | undefined {
  // `concat` keeps the holes, which `toStrictEqual` tells from undefined.
  if (value instanceof List) return ([] as unknown[]).concat(value);
  if (value instanceof Hash) return new Map(value);
  return value instanceof HashSet ? new Set(value) : undefined;
}

function isBuiltInCollection(value: unknown): boolean {
  return (
    (isArray(value) || isMap(value) || isSet(value)) && /^(Array|Map|Set)$/.test(classNameOf(value))
  );
}

let compareAsRunner: (left: unknown, right: unknown) => boolean;

// The runner sees a fresh copy each time, and so could not notice a cycle itself.
const compareContent = cycleSafe<object, boolean>(true, (left, right) =>
  compareAsRunner(plainOf(left) ?? left, plainOf(right) ?? right),
);

/**
 * For `expect.addEqualityTesters([equalityTester])`, in Jest and Vitest. Compares Ranges by their ends,
 * and a List, Hash or HashSet with the plain Array, Map or Set of the same content. For any other
 * pair it gives `undefined`, which leaves the verdict to the runner.
 * @example
 * equalityTester.call({ equals }, range(1, null), range(1, Infinity)); // => true
 */
export function equalityTester(
  this: TesterContext,
  left: unknown,
  right: unknown,
  testers?: readonly unknown[],
): boolean | undefined {
  const ask = (one: unknown, other: unknown, isStrict?: boolean): boolean =>
    this.equals(one, other, testers as never, isStrict);
  if (left instanceof Range && right instanceof Range) return ask(endsOf(left), endsOf(right));
  const isOurs = (value: unknown): boolean =>
    [List, Hash, HashSet].some((type) => value instanceof type);
  const isMixed = isOurs(left)
    ? isBuiltInCollection(right)
    : isOurs(right) && isBuiltInCollection(left);
  if (!isMixed) return undefined;
  // A tester is not told that the matcher is strict, but only a strict one tells a hole from undefined.
  const isStrict = !ask(new Array(1), [undefined]);
  compareAsRunner = (one, other) => ask(one, other, isStrict);
  return compareContent(left as object, right as object);
}
