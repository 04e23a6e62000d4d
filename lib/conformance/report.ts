import { likenessAmong, shown } from "./likeness.js";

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

/** A broken rule, with the smallest collection that shows it. */
export interface BuiltFailure extends Failure {
  /** What `build` was given. */
  readonly elements: readonly unknown[];
}

/** What the kit found with a builder, and what it looked at. */
export interface BuilderReport extends Report {
  readonly failures: readonly BuiltFailure[];
  /** The names of the overrides that were tried, and the number of collections that were built. */
  readonly checked: { readonly methods: readonly string[]; readonly collections: number };
}

const IS_ALIKE = likenessAmong([]);

/** Collects the failures of one check. */
export class Findings {
  readonly #failures: Failure[] = [];

  get report(): Report {
    return { ok: this.#failures.length === 0, failures: this.#failures };
  }

  add(failure: Failure | undefined): void {
    if (failure) this.#failures.push(failure);
  }

  /** Notes a failure unless the action gives what is expected. Says whether it did. */
  expect(
    rule: string,
    call: string,
    expected: unknown,
    action: () => unknown,
    isAlike = IS_ALIKE,
  ): boolean {
    const actual = attempt(action);
    const isKept = isAlike(expected, actual);
    if (!isKept) this.#failures.push({ rule, call, expected, actual });
    return isKept;
  }
}

export function attempt(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

/** The expected and the actual value of a failure, as text. */
export function shownPair({ expected, actual }: Failure): [expected: string, actual: string] {
  const [wanted, got] = [shown(expected), shown(actual)];
  return [wanted, wanted === got ? `${got} (it prints alike, but is not the same)` : got];
}

const MOST_SHOWN = 20;

export function assertOk({ ok, failures }: Report, module: string): void {
  if (ok) return;
  const lines = failures.slice(0, MOST_SHOWN).map((failure) => {
    const [wanted, got] = shownPair(failure);
    return `- ${failure.rule}: ${failure.call}\n    expected ${wanted}\n    got      ${got}`;
  });
  if (failures.length > MOST_SHOWN) lines.push(`and ${failures.length - MOST_SHOWN} more`);
  throw Object.assign(new Error([`not a sound ${module}:`, ...lines].join("\n")), { failures });
}
