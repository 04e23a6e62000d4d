import {
  ArgumentError,
  Enumerable,
  Enumerator,
  Hash,
  HashSet,
  inspect,
  Lazy,
  List,
  Range,
} from "../index.js";
import type { Each } from "../signatures/common.js";
import { toBlock } from "../values/conversion.js";
import { type Block, isFunction, isNil, propertyOf } from "../values/guards.js";
import { type Probe, probesFor, VISIT } from "./probes.js";
import { attempt, Findings, type Report } from "./report.js";

type Subject = Each<unknown>;

const MOST_ELEMENTS = 100_000;

/** Calls the mixin's own method, whatever the subject has under that name. */
function callMixin(subject: Subject, name: PropertyKey, ...args: unknown[]): unknown {
  return Reflect.apply(propertyOf(Enumerable.prototype, name) as Block, subject, args);
}

function elementsOf(subject: Subject): unknown[] {
  return callMixin(subject, "first", MOST_ELEMENTS + 1) as unknown[];
}

function passOver(subject: Subject): Iterator<unknown> {
  return callMixin(subject, Symbol.iterator) as Iterator<unknown>;
}

/** Takes turns between two passes, the first of which has a head start. */
function interleaved(subject: Subject): unknown[][] {
  const read: unknown[][] = [[], []];
  const passes = new Map([[0, passOver(subject)]]);
  const step = (at: number): void => {
    const next = passes.get(at)?.next();
    if (!next || next.done || read[at].push(next.value) > MOST_ELEMENTS) passes.delete(at);
  };
  step(0);
  passes.set(1, passOver(subject));
  while (passes.size > 0) [1, 0].forEach(step);
  return read;
}

/**
 * Checks that a class keeps the promises that Enumerable relies on, and that each Enumerable method
 * that it overrides answers as the mixin's would. `make` gives a fresh, finite instance.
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
  if (!Array.isArray(elements)) {
    findings.expect("each gives the elements", "toA()", "a List", () => elements);
    return findings.report;
  }
  if (elements.length > MOST_ELEMENTS) {
    throw new ArgumentError(
      `checkEnumerable needs a finite instance of at most ${MOST_ELEMENTS} elements`,
    );
  }

  findings.expect("two passes agree", "toA(), then toA()", elements, () => elementsOf(subject));
  findings.expect(
    "interleaved passes do not disturb each other",
    "two each() iterators in turns",
    [elements, elements],
    () => interleaved(make()),
  );
  findings.expect(
    "an early exit leaves the object usable",
    "first(1), then toA()",
    elements,
    () => {
      const exited = make();
      callMixin(exited, "first", 1);
      return elementsOf(exited);
    },
  );
  findings.expect("size is the count", "size", elements.length, () => {
    const sized = make();
    const member = propertyOf(sized, "size");
    const size: unknown = isFunction(member) ? member.call(sized) : member;
    return isNil(size) ? elements.length : size;
  });
  for (const [name, probes] of probesFor(elements)) {
    if (isOverridden(subject, name)) {
      probes.forEach((_, at) => checkOverride(findings, make, name, at));
    }
  }
  return findings.report;
}

function isOverridden(subject: Subject, name: string): boolean {
  const member = propertyOf(subject, name);
  const isOurs = [Enumerable, List, Hash, HashSet, Range, Lazy].some(
    (type) => propertyOf(type.prototype, name) === member,
  );
  return isFunction(member) && !isOurs;
}

function checkOverride(findings: Findings, make: () => Subject, name: string, at: number): void {
  // One instance gives the arguments and both answers, because elements may be equal by identity.
  const subject = make();
  const probe = probesFor(elementsOf(subject)).get(name)?.[at];
  if (!probe) return;
  const call = `${name}(${[...probe.args.map((arg) => inspect(arg)), ...(probe.label ? [probe.label] : [])].join(", ")})`;
  const expected = attempt(() => outcomeOf(subject, propertyOf(Enumerable.prototype, name), probe));
  findings.expect("an override answers as the mixin would", call, expected, () =>
    outcomeOf(subject, propertyOf(subject, name), probe),
  );
}

/** What a call comes to: its value, what its enumerator yields, or what its visiting block saw. */
function outcomeOf(subject: Subject, method: unknown, { args, block }: Probe): unknown {
  const visited: unknown[] = [];
  const isVisit = block === VISIT;
  const given = isVisit ? (...values: unknown[]): void => void visited.push(values) : block;
  const result: unknown = Reflect.apply(method as Block, subject, given ? [...args, given] : args);
  const shown = result === subject ? "the receiver" : result;
  if (isVisit) return { visited, result: shown };
  return result instanceof Enumerator ? { yields: result.first(MOST_ELEMENTS) } : shown;
}
