import { ArgumentError, compare, equals, from, HashSet, inspect } from "../index.js";
import { isSameKey } from "../values/equality.js";
import { isObject, isTruthy, isTypedArray, propertyOf, respondsTo } from "../values/guards.js";
import { isContentKey } from "../values/hashing.js";
import { libraryEquality } from "../values/library.js";
import { attempt, Findings, type Report } from "./report.js";

interface Sample {
  readonly value: unknown;
  readonly name: string;
}

function samplesOf(values: Iterable<unknown>): Sample[] {
  const samples = from(values)
    .eachWithIndex()
    .map(([value, at]) => ({ value, name: `samples[${at}]` }));
  if (samples.empty()) throw new ArgumentError(`there is nothing to check in ${inspect(values)}`);
  return samples;
}

/** Each sample with each, and how the two relate. */
function relate<Relation>(
  samples: Sample[],
  relation: (left: unknown, right: unknown) => Relation,
): unknown[][] {
  return samples.map((left) =>
    samples.map((right) => attempt(() => relation(left.value, right.value))),
  );
}

function eachPair(samples: Sample[], visit: (a: number, b: number) => unknown): void {
  for (const a of samples.keys()) for (const b of samples.keys()) visit(a, b);
}

/** Any collection that holds a nil asks about it. Another library's value is never asked. */
function checkAgainstNil(findings: Findings, samples: Sample[]): void {
  for (const { value, name } of samples) {
    if (!respondsTo(value, "equals") || libraryEquality(value) || isTypedArray(value)) continue;
    [undefined, null].every((nil) =>
      findings.expect("no value equals nil", `${name}.equals(${nil})`, false, () =>
        isTruthy(value.equals(nil)),
      ),
    );
  }
}

/**
 * Tests that a class's `compareTo` is a consistent order, and that its `equals` agrees with it. It
 * returns the failures.
 * @param values Some instances, including two that tie.
 * @example
 * const fickle = { compareTo: () => 1 };
 * checkComparable([fickle]).failures[0].rule; // => "a value is equal to itself in order"
 */
export function checkComparable(values: Iterable<unknown>): Report {
  const findings = new Findings();
  const samples = samplesOf(values);
  const order = relate(samples, compare);
  const comparing = (a: number, b: number): string =>
    `compare(${samples[a].name}, ${samples[b].name})`;

  eachPair(samples, (a, b) => {
    const ab = order[a][b];
    if (a === b) {
      return findings.expect("a value is equal to itself in order", comparing(a, a), 0, () => ab);
    }
    if (typeof ab !== "number") {
      return findings.expect("the samples have an order", comparing(a, b), "-1, 0 or 1", () => ab);
    }
    if (a < b) {
      findings.expect("the order is antisymmetric", comparing(b, a), -ab || 0, () => order[b][a]);
    }
    const { value } = samples[a];
    if (respondsTo(value, "equals")) {
      const call = `equals(${samples[a].name}, ${samples[b].name})`;
      findings.expect("equals agrees with the order", call, ab === 0, () =>
        equals(value, samples[b].value),
      );
    }
    order[b].forEach((bc, c) => {
      if (ab > 0 || typeof bc !== "number" || bc > 0 || c === b) return;
      findings.expect(
        "the order is transitive",
        `${comparing(a, c)} by way of ${samples[b].name}`,
        Math.min(ab, bc),
        () => order[a][c],
      );
    });
  });
  if (findings.report.ok) checkAgainstNil(findings, samples);
  return findings.report;
}

/**
 * Tests that a class's `equals` and `hashCode` make its instances sound keys for a Hash. It returns
 * the failures.
 * @param values Some instances, including two that are equal but not the same object.
 * @example
 * const point = (x: number) => ({ x, equals: () => true, hashCode: () => x });
 * checkHashable([point(1), point(2)]).failures[0].rule; // => "equal values have equal hash codes"
 */
export function checkHashable(values: Iterable<unknown>): Report {
  const findings = new Findings();
  const samples = samplesOf(values);
  // Not `equals` itself, which takes a value for equal to itself without asking it.
  const same = relate(samples, (left, right) =>
    respondsTo(left, "equals") ? left.equals(right) : equals(left, right),
  );
  const hashCodeOf = ({ value }: Sample): unknown =>
    attempt(() => (respondsTo(value, "hashCode") ? value.hashCode() : undefined));
  const equating = (a: number, b: number): string =>
    `${samples[a].name}.equals(${samples[b].name})`;

  for (const sample of samples) {
    const { value, name } = sample;
    const needsBoth = isObject(value) && (!isContentKey(value) || respondsTo(value, "equals"));
    for (const method of needsBoth ? ["equals", "hashCode"] : []) {
      findings.expect(
        "a key has both equals and hashCode",
        `typeof ${name}.${method}`,
        "function",
        () => typeof propertyOf(value, method),
      );
    }
    const hashCode = hashCodeOf(sample);
    findings.expect(
      "the hash code is stable",
      `${name}.hashCode()`,
      hashCode instanceof Error ? "a value" : hashCode,
      () => hashCodeOf(sample),
      isSameKey,
    );
  }
  eachPair(samples, (a, b) => {
    if (a === b) {
      return findings.expect("a value equals itself", equating(a, a), true, () => same[a][a]);
    }
    if (typeof same[a][b] !== "boolean") {
      return findings.expect(
        "equals gives a boolean",
        equating(a, b),
        "true or false",
        () => same[a][b],
      );
    }
    if (!same[a][b]) return;
    findings.expect("equals is symmetric", equating(b, a), true, () => same[b][a]);
    findings.expect(
      "equal values have equal hash codes",
      `${samples[b].name}.hashCode()`,
      hashCodeOf(samples[a]),
      () => hashCodeOf(samples[b]),
    );
    same[b].forEach((bc, c) => {
      if (bc === true && c !== a && c !== b) {
        findings.expect(
          "equals is transitive",
          `${equating(a, c)} by way of ${samples[b].name}`,
          true,
          () => same[a][c],
        );
      }
    });
  });
  // Any breach above would only be told again.
  if (!findings.report.ok) return findings.report;
  eachPair(samples, (a, b) => {
    if (a >= b || same[a][b] !== true) return;
    const call = `new HashSet([${samples[a].name}, ${samples[b].name}]).size`;
    const size = (): number => new HashSet([samples[a].value, samples[b].value]).size;
    findings.expect("equal values are one key", call, 1, size);
  });
  if (findings.report.ok) checkAgainstNil(findings, samples);
  return findings.report;
}
