import { Enumerable, Enumerator, inspect } from "../index.js";
import {
  type Block,
  isArray,
  isBuiltIn,
  isFunction,
  isMap,
  propertyOf,
  tagOf,
} from "../values/guards.js";
import { isStandard } from "../values/members.js";
import { LEFT_OUT } from "../values/mixin.js";
import { likenessAmong } from "./likeness.js";
import { elementsOf, MOST_ELEMENTS, type Subject } from "./passes.js";
import { type Probe, probesFor, someOf, VISIT } from "./probes.js";
import { attempt, type Findings } from "./report.js";

/** The nearest method of this name that the subject has from this package or from JS. */
export function inheritedMethod(subject: object, name: PropertyKey): unknown {
  for (let owner: object | null = subject; owner; owner = Reflect.getPrototypeOf(owner)) {
    const member: unknown = Object.getOwnPropertyDescriptor(owner, name)?.value;
    const type: unknown = Object.getOwnPropertyDescriptor(owner, "constructor")?.value;
    const isJs = isFunction(member) && isFunction(type) && isBuiltIn(type);
    if (isJs || isStandard(member)) return member;
  }
  return propertyOf(Enumerable.prototype, name);
}

function isOverridden(subject: Subject, name: string): boolean {
  const member = propertyOf(subject, name);
  const leftOut = propertyOf(subject, LEFT_OUT);
  if (isArray(leftOut) && leftOut.includes(name)) return false;
  return isFunction(member) && member !== inheritedMethod(subject, name);
}

/** Tries each method that the class overrides, in each of its forms, on a fresh instance. */
export function checkOverrides(findings: Findings, make: () => Subject): void {
  const model = make();
  // Another instance's elements are equal but not identical, or else absent. Both are worth asking for.
  const others = someOf(elementsOf(make())).slice(0, 4);
  const probesOf = (subject: Subject, elements: unknown[]): Map<string, Probe[]> =>
    probesFor(elements, isMap(subject) ? [...others, ...someOf([...subject.keys()])] : others);
  for (const [name, probes] of probesOf(model, elementsOf(model))) {
    if (!isOverridden(model, name)) continue;
    for (const at of probes.keys()) {
      // One instance gives the arguments and both answers, because elements may be equal by identity.
      const subject = make();
      const probe = probesOf(subject, elementsOf(subject)).get(name)?.[at];
      if (probe) checkOverride(findings, subject, name, probe);
    }
  }
}

function checkOverride(findings: Findings, subject: Subject, name: string, probe: Probe): void {
  const shownArgs = [
    ...probe.args.map((arg) => inspect(arg)),
    ...(probe.label ? [probe.label] : []),
  ];
  const call = `${name}(${shownArgs.join(", ")})`;
  const expected = attempt(() => outcomeOf(subject, inheritedMethod(subject, name), probe));
  // Only now, since a List's own `sort` does change it.
  const elements = attempt(() => elementsOf(subject));
  const actual = attempt(() => outcomeOf(subject, propertyOf(subject, name), probe));
  if (probe.isImitation && [expected, actual].some((one) => tagOf(one) === "Error")) return;
  const isAlike = likenessAmong(isArray(elements) ? elements : []);
  findings.expect("an override answers as the mixin would", call, expected, () => actual, isAlike);
  if (!isArray(elements)) return;
  const rule = "an override leaves the elements as they were";
  findings.expect(rule, `${call}, then toA()`, elements, () => elementsOf(subject), isAlike);
}

/** What a call comes to: its value, what its enumerator yields, or what its visiting block saw. */
function outcomeOf(subject: Subject, method: unknown, { args, block }: Probe): unknown {
  const visited: unknown[] = [];
  const isVisit = block === VISIT;
  const given = isVisit ? (...values: unknown[]): void => void visited.push(values) : block;
  const result: unknown = Reflect.apply(method as Block, subject, given ? [...args, given] : args);
  const shown = result === subject ? "the receiver" : result;
  if (isVisit) return { visited, result: shown };
  if (/Iterator$|^Generator$/.test(tagOf(result))) return [...(result as Iterable<unknown>)];
  return result instanceof Enumerator ? { yields: result.first(MOST_ELEMENTS) } : shown;
}
