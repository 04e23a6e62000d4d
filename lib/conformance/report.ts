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

const IS_ALIKE = likenessAmong([]);

/** Collects the failures of one check. */
export class Findings {
  readonly #failures: Failure[] = [];

  get report(): Report {
    return { ok: this.#failures.length === 0, failures: this.#failures };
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

const MOST_SHOWN = 20;

export function assertOk({ ok, failures }: Report, module: string): void {
  if (ok) return;
  const lines = failures.slice(0, MOST_SHOWN).map(({ rule, call, expected, actual }) => {
    const wanted = shown(expected);
    const got = shown(actual);
    const note = wanted === got ? " (it prints alike, but is not the same)" : "";
    return `- ${rule}: ${call}\n    expected ${wanted}\n    got      ${got}${note}`;
  });
  if (failures.length > MOST_SHOWN) lines.push(`and ${failures.length - MOST_SHOWN} more`);
  throw Object.assign(new Error([`not a sound ${module}:`, ...lines].join("\n")), { failures });
}
