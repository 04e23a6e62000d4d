import { Hash, HashSet, List, Range } from "../index.js";
import { classNameOf, isArray, isMap, isSet, keysOf, propertyOf } from "../values/guards.js";
import { endsOf } from "../values/interval.js";
import { cycleSafe } from "../values/nesting.js";

/** What Jest and Vitest give a tester as its `this`. */
export interface TesterContext {
  equals(left: unknown, right: unknown, testers?: never, isStrict?: boolean): boolean;
}

/** The plain collection of the same content, without any other property. */
function plainOf(collection: object): object {
  // `concat` keeps the holes, which `toStrictEqual` tells from undefined.
  if (isArray(collection)) return ([] as unknown[]).concat(collection);
  return isMap(collection) ? new Map(collection) : new Set(collection as Set<unknown>);
}

function isBuiltInCollection(value: unknown): boolean {
  return (
    (isArray(value) || isMap(value) || isSet(value)) && /^(Array|Map|Set)$/.test(classNameOf(value))
  );
}

const ENDS: PropertyKey[] = ["begin", "end", "excludeEnd"];

/** The properties of a collection that are none of its contents. */
function fieldsOf(collection: object): object {
  const isContent = (key: string | symbol): boolean =>
    isArray(collection)
      ? typeof key === "string" && /^(0|[1-9]\d*)$/.test(key)
      : collection instanceof Range && ENDS.includes(key);
  const keys = keysOf(collection).filter((key) => !isContent(key));
  return Object.fromEntries(keys.map((key) => [key, propertyOf(collection, key)]));
}

function partsOf(collection: object): unknown[] {
  const content = collection instanceof Range ? endsOf(collection) : plainOf(collection);
  return [content, fieldsOf(collection)];
}

let compareAsRunner: (left: unknown, right: unknown) => boolean;

// The runner sees a fresh copy each time, and so could not notice a cycle itself.
const compareParts = cycleSafe<object, boolean>(true, (left, right) =>
  compareAsRunner(partsOf(left), partsOf(right)),
);

/**
 * Teaches Jest and Vitest to compare this package's collections. Pass it to
 * `expect.addEqualityTesters([equalityTester])`. Ranges are then compared by their ends, and a
 * List, Hash or HashSet equals the plain Array, Map or Set with the same contents and properties.
 * For any other pair it returns `undefined`, which leaves the verdict to the runner.
 * @param left One of the two values, which the runner passes.
 * @param right The other value.
 * @param testers The runner's other testers.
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
  const areRanges = left instanceof Range && right instanceof Range;
  const isOurs = (value: unknown): boolean =>
    [List, Hash, HashSet].some((type) => value instanceof type);
  const isMixed = isOurs(left)
    ? isBuiltInCollection(right)
    : isOurs(right) && isBuiltInCollection(left);
  if (!isMixed && !areRanges) return undefined;
  // A tester is not told that the matcher is strict, but only a strict one tells a hole from undefined.
  const isStrict = !ask(new Array(1), [undefined]);
  if (areRanges && isStrict && classNameOf(left) !== classNameOf(right)) return false;
  compareAsRunner = (one, other) => ask(one, other, isStrict);
  return compareParts(left as object, right as object);
}
