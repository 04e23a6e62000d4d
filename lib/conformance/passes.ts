import { isArray, isFunction, isNil, propertyOf } from "../values/guards.js";
import { inheritedMethod } from "./inheritance.js";
import { likenessAmong } from "./likeness.js";
import { attempting, callMixin, type Mode, type Steps } from "./mode.js";
import type { Findings } from "./report.js";

// The rules for `each`, `size` and the iterator.

export const MOST_ELEMENTS = 100_000;

/** Gives a fresh instance of the class that is being checked. */
export type Make = () => Steps<object>;

/** Reads a collection through nothing but its `each`. */
export function* elementsOf(mode: Mode, subject: object): Steps<unknown[]> {
  return (yield callMixin(mode, subject, "first", MOST_ELEMENTS + 1)) as unknown[];
}

/** Takes turns between two passes, the first of which has a head start. */
function* interleaved(mode: Mode, subject: object): Steps<unknown[][]> {
  const open = (): Iterator<unknown> =>
    callMixin(mode, subject, mode.iterator) as Iterator<unknown>;
  const read: unknown[][] = [[], []];
  const passes = new Map([[0, open()]]);
  function* step(at: number): Steps {
    const next = (yield passes.get(at)?.next()) as IteratorResult<unknown> | undefined;
    if (!next || next.done || read[at].push(next.value) > MOST_ELEMENTS) passes.delete(at);
  }
  yield* step(0);
  passes.set(1, open());
  while (passes.size > 0) {
    yield* step(1);
    yield* step(0);
  }
  return read;
}

function* afterEarlyExit(mode: Mode, subject: object): Steps<unknown[][]> {
  yield callMixin(mode, subject, "first", 1);
  return [yield* elementsOf(mode, subject)];
}

/** Ways to read an instance, each of which gives the elements of one pass or of two. */
const READINGS = [
  {
    rule: "interleaved passes do not disturb each other",
    call: "two each() iterators in turns",
    read: interleaved,
    passes: 2,
  },
  {
    rule: "an early exit leaves the object usable",
    call: "first(1), then toA()",
    read: afterEarlyExit,
    passes: 1,
  },
];

/** Checks that passes leave each other alone. `count` is that of every instance, if they have one. */
function* checkPasses(
  mode: Mode,
  findings: Findings,
  make: Make,
  count: number | undefined,
): Steps {
  for (const { rule, call, read, passes } of READINGS) {
    const subject = yield* make();
    const elements = yield* elementsOf(mode, subject);
    const actual = yield* attempting(read(mode, subject));
    const isKept = findings.expect(
      rule,
      call,
      passes === 1 ? elements : [elements, elements],
      () => (passes === 1 && isArray(actual) ? actual[0] : actual),
      likenessAmong(elements),
    );
    if (!isKept || elements.length !== count) continue;
    // A fault in a cache shows only before the first whole pass, when just the count is known.
    const cold = yield* attempting(read(mode, yield* make()));
    findings.expect(rule, `the count of ${call}, on a new instance`, count * passes, () =>
      isArray(cold) ? cold.flat().length : cold,
    );
  }
}

function* sizeOf(subject: object): Steps<unknown> {
  const member = propertyOf(subject, "size");
  return yield isFunction(member) ? member.call(subject) : member;
}

/** Checks that a second pass, `size` and the iterator all agree with the elements of a first pass. */
export function* checkAgreement(
  mode: Mode,
  findings: Findings,
  subject: object,
  elements: unknown[],
): Steps {
  const isAlike = likenessAmong(elements);
  const again = yield* attempting(elementsOf(mode, subject));
  if (!findings.expect("two passes agree", "toA(), then toA()", elements, () => again, isAlike)) {
    return;
  }
  yield* checkSize(findings, subject, elements.length);

  const iterator = propertyOf(subject, mode.iterator);
  // An iterator that a subclass has from an Array, a Map or a Set is that base's, by design.
  if (!isFunction(iterator) || iterator === inheritedMethod(mode, subject, mode.iterator)) return;
  const iterated = { each: (): unknown => iterator.call(subject) };
  const loop = mode.isAsync ? "Array.fromAsync(subject)" : "[...subject]";
  for (const call of [loop, `${loop}, a second time`]) {
    const actual = yield* attempting(elementsOf(mode, iterated));
    if (!findings.expect("the iterator agrees with each", call, elements, () => actual, isAlike)) {
      return;
    }
  }
}

/** A `size` that is nil is unknown, and so never wrong. */
function* checkSize(findings: Findings, subject: object, count: number): Steps {
  const size = yield* attempting(sizeOf(subject));
  if (!isNil(size)) findings.expect("size is the count", "size", count, () => size);
}

/** Checks every rule of this file. Gives an instance's elements, or nil if it has none to give. */
export function* checkReading(
  mode: Mode,
  findings: Findings,
  make: Make,
): Steps<unknown[] | undefined> {
  const subject = yield* make();
  const elements = yield* attempting(elementsOf(mode, subject));
  if (!isArray(elements)) {
    findings.expect("each gives the elements", "toA()", "a List", () => elements);
    return undefined;
  }
  if (elements.length > MOST_ELEMENTS) return elements;
  yield* checkAgreement(mode, findings, subject, elements);

  const other = yield* make();
  const coldSize = yield* attempting(sizeOf(other));
  const count = (yield* elementsOf(mode, other)).length;
  if (!isNil(coldSize) && findings.report.ok) {
    findings.expect("size is the count", "size, on a new instance", count, () => coldSize);
  }
  yield* checkPasses(mode, findings, make, count === elements.length ? count : undefined);
  return elements;
}
