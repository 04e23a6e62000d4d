import { equals, inspect } from "../index.js";
import {
  isArray,
  isMap,
  isObject,
  isPlainObject,
  isSet,
  respondsTo,
  tagOf,
} from "../values/guards.js";
import { cycleSafe } from "../values/nesting.js";

/** One broken rule. */
export interface Failure {
  readonly rule: string;
  /** What was tried, as code. */
  readonly call: string;
  readonly expected: unknown;
  /** The value, or the error that was thrown in its place. */
  readonly actual: unknown;
}

export interface Report {
  readonly ok: boolean;
  readonly failures: readonly Failure[];
}

/** Collects the failures of one check. */
export class Findings {
  readonly #failures: Failure[] = [];

  get report(): Report {
    return { ok: this.#failures.length === 0, failures: this.#failures };
  }

  expect(rule: string, call: string, expected: unknown, action: () => unknown): void {
    const actual = attempt(action);
    if (!isAlike(expected, actual)) this.#failures.push({ rule, call, expected, actual });
  }
}

export function attempt(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

/**
 * `equals`, but errors go by their name and instances without `equals` by their fields, because an
 * `each` may well make its elements anew on every pass.
 */
function isAlike(expected: unknown, actual: unknown): boolean {
  if (!isObject(expected) || !isObject(actual)) return equals(expected, actual);
  return expected === actual || areObjectsAlike(expected, actual);
}

const areObjectsAlike = cycleSafe(true, (expected: object, actual: object): boolean => {
  if (tagOf(expected) === "Error") return (expected as Error).name === (actual as Error).name;
  if (isArray(expected)) {
    return (
      isArray(actual) &&
      expected.length === actual.length &&
      expected.every((item, at) => isAlike(item, actual[at]))
    );
  }
  if (attempt(() => equals(expected, actual)) === true) return true;
  if (isMap(expected)) return isMap(actual) && isAlike([...expected], [...actual]);
  if (isSet(expected)) return isSet(actual) && isAlike([...expected], [...actual]);
  const isRecord = tagOf(expected) === "Object" && !respondsTo(expected, "equals");
  const isSameKind = isPlainObject(expected)
    ? isPlainObject(actual)
    : expected.constructor === actual.constructor;
  return isRecord && isSameKind && isAlike(Object.entries(expected), Object.entries(actual));
});

const MOST_SHOWN = 20;

export function assertOk({ ok, failures }: Report, module: string): void {
  if (ok) return;
  const lines = failures
    .slice(0, MOST_SHOWN)
    .map(
      ({ rule, call, expected, actual }) =>
        `- ${rule}: ${call}\n    expected ${inspect(expected)}\n    got      ${inspect(actual)}`,
    );
  if (failures.length > MOST_SHOWN) lines.push(`and ${failures.length - MOST_SHOWN} more`);
  throw Object.assign(new Error([`not a sound ${module}:`, ...lines].join("\n")), { failures });
}
