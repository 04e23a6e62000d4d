import { ArgumentError, from } from "../index.js";
import type { Each } from "../signatures/common.js";
import { toBlock } from "../values/conversion.js";
import { isArray, isFunction, isNil, propertyOf } from "../values/guards.js";
import { likenessAmong } from "./likeness.js";
import { checkOverrides, inheritedMethod } from "./overrides.js";
import { afterEarlyExit, elementsOf, interleaved, MOST_ELEMENTS, type Subject } from "./passes.js";
import { attempt, Findings, type Report } from "./report.js";

/**
 * Checks that a class keeps the promises that Enumerable relies on, and that each Enumerable method
 * that it overrides answers as the inherited one would. `make` gives a fresh, finite instance, whose
 * elements may be new each time.
 * @example
 * class Dice extends Enumerable<number> {
 *   size = 6;
 *   *each() {
 *     yield 1;
 *   }
 * }
 * checkEnumerable(() => new Dice()).failures[0].rule; // => "size is the count"
 */
export function checkEnumerable(make: () => Each<unknown>): Report {
  toBlock(make, "checkEnumerable");
  const findings = new Findings();
  const subject = make();
  const elements = attempt(() => elementsOf(subject));
  if (!isArray(elements)) {
    findings.expect("each gives the elements", "toA()", "a List", () => elements);
    return findings.report;
  }
  if (elements.length > MOST_ELEMENTS) {
    throw new ArgumentError(
      `checkEnumerable needs a finite instance of at most ${MOST_ELEMENTS} elements`,
    );
  }

  const isAlike = likenessAmong(elements);
  findings.expect(
    "two passes agree",
    "toA(), then toA()",
    elements,
    () => elementsOf(subject),
    isAlike,
  );
  checkPasses(findings, make, elements.length);
  checkSize(findings, make());
  checkIterator(findings, make());
  checkOverrides(findings, make);
  return findings.report;
}

function checkPasses(findings: Findings, make: () => Subject, count: number): void {
  const isCountFixed = [make(), make()].every((other) => elementsOf(other).length === count);

  /** `read` gives the elements, or for several passes, an array of the elements of each. */
  function check(
    rule: string,
    call: string,
    read: (subject: Subject) => unknown[],
    passes = 1,
  ): void {
    const subject = make();
    const elements = elementsOf(subject);
    const expected = passes === 1 ? elements : Array.from({ length: passes }, () => elements);
    const isKept = findings.expect(
      rule,
      call,
      expected,
      () => read(subject),
      likenessAmong(elements),
    );
    if (!isKept || !isCountFixed) return;
    // A fault in a cache shows only before the first whole pass, when just the count is known.
    findings.expect(
      rule,
      `the count of ${call}, on a new instance`,
      count * passes,
      () => read(make()).flat(passes === 1 ? 0 : 1).length,
    );
  }

  check(
    "interleaved passes do not disturb each other",
    "two each() iterators in turns",
    interleaved,
    2,
  );
  check("an early exit leaves the object usable", "first(1), then toA()", afterEarlyExit);
}

function checkSize(findings: Findings, subject: Subject): void {
  const size = attempt(() => {
    const member = propertyOf(subject, "size");
    return isFunction(member) ? member.call(subject) : member;
  });
  if (!isNil(size)) {
    findings.expect("size is the count", "size", elementsOf(subject).length, () => size);
  }
}

/** An iterator that a subclass has from an Array, a Map or a Set is that base's, by design. */
function checkIterator(findings: Findings, subject: Subject): void {
  const iterator = propertyOf(subject, Symbol.iterator);
  if (!isFunction(iterator) || iterator === inheritedMethod(subject, Symbol.iterator)) return;
  const elements = elementsOf(subject);
  const iterated = from({ each: () => iterator.call(subject) as Iterator<unknown> });
  const read = (): unknown => iterated.first(MOST_ELEMENTS + 1);
  findings.expect(
    "the iterator agrees with each",
    "[...subject]",
    elements,
    read,
    likenessAmong(elements),
  );
}
