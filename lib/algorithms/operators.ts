import { arithmetic } from "../values/arithmetic.js";
import { noMethod, toArray, toCount, toTable, toText, wrongType } from "../values/conversion.js";
import { ArgumentError } from "../values/errors.js";
import {
  type Block,
  isArray,
  isNil,
  isNumeric,
  isObject,
  isPlainObject,
  isSet,
  isTable,
  isTruthy,
  pairsOf,
  respondsTo,
  type Table,
} from "../values/guards.js";
import { brief } from "../values/inspect.js";
import { libraryAdder } from "../values/library.js";
import { traced } from "../values/trace.js";
import { differenceOf, intersectionOf, unionOf } from "./array-sets.js";
import { checkRoomToGrow } from "./lengths.js";
import { listOf, make, setOf } from "./results.js";

export type OperatorFunction<Left = unknown> = (left: Left, right: unknown) => unknown;
type OperatorTable<Left> = Record<PropertyKey, OperatorFunction<Left> | undefined>;

function toMembers(value: unknown): unknown[] {
  if (isObject(value) && Symbol.iterator in value) return [...(value as Iterable<unknown>)];
  throw traced(
    new ArgumentError(`expected a collection to combine with a Set, got ${brief(value)}`),
  );
}

function push(left: unknown[], right: unknown): unknown[] {
  left[left.length] = right;
  return left;
}

function unshift(left: unknown[], right: unknown): unknown[] {
  checkRoomToGrow(left.length + 1);
  left.unshift(right);
  return left;
}

const concat: OperatorFunction<unknown[]> = (left, right) => listOf([...left, ...toArray(right)]);

/** Calls a method of HashSet, on a copy. */
const inSet = (name: string, left: Iterable<unknown>, right: unknown): unknown =>
  (setOf(left) as unknown as Record<string, Block>)[name](right);

const unite: OperatorFunction<Set<unknown>> = (left, right) =>
  inSet("union", left, toMembers(right));

const ON_LOGIC: OperatorTable<unknown> = {
  "&": (left, right) => isTruthy(left) && isTruthy(right),
  "|": (left, right) => isTruthy(left) || isTruthy(right),
  "^": (left, right) => isTruthy(left) !== isTruthy(right),
};

const ON_STRINGS: OperatorTable<string> = {
  "+": (left, right) => left + toText(right),
  concat: (left, right) => left + toText(right),
  "*": (left, right) => left.repeat(toCount(right)),
};

const ON_ARRAYS: OperatorTable<unknown[]> = {
  "+": concat,
  concat,
  "-": (left, right) => differenceOf(left, [toArray(right)]),
  "&": (left, right) => intersectionOf(left, toArray(right)),
  "|": (left, right) => unionOf([left, toArray(right)]),
  "<<": push,
  push,
  unshift,
};

const ON_SETS: OperatorTable<Set<unknown>> = {
  "+": unite,
  "|": unite,
  "-": (left, right) => inSet("difference", left, toMembers(right)),
  // Ruby goes through the right side, unless that is a larger Set.
  "&": (left, right) =>
    inSet("intersection", left, isSet(right) && right.size > left.size ? right : toMembers(right)),
  "^": (left, right) => inSet("symmetricDifference", left, toMembers(right)),
  "<<": (left, right) => left.add(right),
};

function merge(left: Table, right: unknown): Table {
  const pairs = [...pairsOf(left), ...pairsOf(toTable(right))];
  if (
    isPlainObject(left) &&
    pairs.every(([key]) => typeof key === "string" || typeof key === "symbol")
  ) {
    return Object.fromEntries(pairs) as Table;
  }
  return pairs.reduce((hash, [key, value]) => hash.set(key, value), make.hash());
}

/** Ruby's `left.send(name, right)`, for the length of one fold. */
export function operatorNamed(name: unknown): OperatorFunction {
  if (typeof name !== "string" && typeof name !== "symbol") {
    throw wrongType(name, "an operator, a method name or a block");
  }
  const onNumbers = typeof name === "string" ? arithmetic(name) : undefined;
  const among = <Left>(operators: OperatorTable<Left>): OperatorFunction<Left> | undefined =>
    Object.hasOwn(operators, name) ? operators[name] : undefined;
  const onLogic = among(ON_LOGIC);
  const onStrings = among(ON_STRINGS);
  const onArrays = among(ON_ARRAYS);
  const onSets = among(ON_SETS);

  return (left, right) => {
    if (onNumbers && isNumeric(left)) return onNumbers(left, right);
    if (onStrings && typeof left === "string") return onStrings(left, right);
    if (onLogic && (isNil(left) || typeof left === "boolean")) return onLogic(left, right);
    // JS's `push` and `concat` differ from Ruby's, but a subclass may bring its own "+".
    if (onArrays && isArray(left) && (name in Array.prototype || !(name in left))) {
      return onArrays(left, right);
    }
    if (respondsTo(left, name)) return left[name](right);
    if (name === "+" && respondsTo(left, "plus")) return left.plus(right);
    if (onSets && isSet(left)) return onSets(left, right);
    if (name === "merge" && isTable(left)) return merge(left, right);
    const add = name === "+" && libraryAdder(left);
    if (add) return add(right);
    throw noMethod(left, name, name === "+" ? ": give its class a plus, or add in a block" : "");
  };
}
