import { ArgumentError } from "../index.js";
import { classNameOf, isObject, isPending } from "../values/guards.js";
import { brief } from "../values/inspect.js";
import { type Plan, planOf } from "./builder.js";
import { heldOf, HOLDS, type Holds, isHeld } from "./holds.js";
import { hidingFields, overriddenNames } from "./inheritance.js";
import { inputsOf, valuesFrom } from "./inputs.js";
import { likenessAmong } from "./likeness.js";
import type { Mode, Steps } from "./mode.js";
import { type Built, checkChange, checkOverrides } from "./overrides.js";
import { checkReading, MOST_ELEMENTS } from "./passes.js";
import { type BuilderReport, type BuiltFailure, type Failure, Findings } from "./report.js";

export const HOLDS_RULE = "each gives back what the instance was built of";

/** The rules after whose breach a method's further failures would only say the same again. */
const isFinal = ({ rule }: Failure): boolean =>
  /answers as|after other calls|leaves the elements/.test(rule);

/** The builder form: one class, checked on every collection. */
export class Survey {
  className = "The class";
  /** The values of `holds` that are true of every collection so far. */
  fittingHolds: readonly Holds[] = HOLDS;
  /** The first failure of each method under each rule. The collections come smallest first. */
  readonly #failures = new Map<string, { method: string; failure: BuiltFailure }>();
  readonly #methods = new Set<string>();
  readonly #settled = new Set<string>();
  readonly #changesMade = new Set<number>();
  readonly #mode: Mode;
  readonly #plan: Plan;
  readonly #values: unknown[];
  #collections = 0;
  #isEndless = false;
  #buildError: unknown;
  readonly #changeErrors: unknown[] = [];

  constructor(mode: Mode, builder: unknown) {
    this.#mode = mode;
    this.#plan = planOf(builder);
    this.#values = valuesFrom(this.#plan.samples);
  }

  get failures(): { method: string; failure: BuiltFailure }[] {
    return [...this.#failures.values()];
  }

  get report(): BuilderReport {
    const failures = this.failures.map(({ failure }) => failure);
    const checked = { methods: [...this.#methods], collections: this.#collections };
    return { ok: failures.length === 0, failures, checked };
  }

  *run(): Steps<this> {
    const emptyCount = Number(yield* this.#check([]));
    const accepted: unknown[] = [];
    for (const value of this.#values) if (yield* this.#check([value])) accepted.push(value);
    // One value that the class refuses must not cost it all the long collections.
    for (const input of inputsOf(accepted.length > 1 ? accepted : this.#values, this.#plan.sizes)) {
      yield* this.#check(input);
    }
    if (this.#collections === emptyCount && !this.#isEndless) {
      throw refusal("build threw for every collection that has elements", this.#buildError);
    }
    for (const at of this.report.ok ? this.#plan.changes.keys() : []) {
      if (!this.#changesMade.has(at)) {
        throw refusal(`changes[${at}] threw on every collection`, this.#changeErrors[at]);
      }
    }
    return this;
  }

  /** In the synchronous form nothing would wait for a promise, and so it would check too early. */
  #unlessPending(value: unknown, source: string): unknown {
    if (this.#mode.isAsync || !isPending(value) || "each" in value) return value;
    value.then(undefined, () => undefined);
    throw new MisuseError(
      `${source} gave a promise: use checkAsyncEnumerable or assertAsyncEnumerable`,
    );
  }

  *#make(input: unknown[]): Steps<object> {
    const subject = yield this.#unlessPending(this.#plan.build([...input]), "build");
    if (!isObject(subject)) {
      throw new MisuseError(`build has to return the instance, but gave ${brief(subject)}`);
    }
    return subject;
  }

  /** Says whether the builder took this collection. */
  *#check(input: unknown[]): Steps<boolean> {
    if (this.#isEndless) return false;
    let subject: object;
    try {
      subject = yield* this.#make(input);
    } catch (error) {
      if (error instanceof MisuseError) throw error;
      this.#buildError = error;
      return false;
    }
    this.#collections++;
    this.className = classNameOf(subject);
    const built = this.#builtOf(input, subject);
    for (const [name, actual] of hidingFields(this.#mode, subject)) {
      const failure = { rule: "no field hides a method", call: name, expected: "a method", actual };
      if (!this.#plan.skip.includes(name)) built.fail(name, failure);
    }
    if (!(yield* this.#checkElements(built))) return true;
    yield* checkOverrides(built);
    for (const at of this.#plan.changes.keys()) {
      const [error] = (yield* checkChange(built, at)) ?? [];
      if (error instanceof MisuseError) throw error;
      if (error === undefined) this.#changesMade.add(at);
      else this.#changeErrors[at] = error;
    }
    return true;
  }

  #builtOf(input: unknown[], subject: object): Built {
    const names = overriddenNames(this.#mode, subject).filter(
      (name) => !this.#plan.skip.includes(name),
    );
    for (const name of names) this.#methods.add(name);
    const changes = this.#plan.changes.map(
      (change, at) => (changed: object) => this.#unlessPending(change(changed), `changes[${at}]`),
    );
    return {
      mode: this.#mode,
      plan: { ...this.#plan, changes },
      input,
      values: this.#values,
      make: () => this.#make(input),
      names: () => names.filter((name) => !this.#settled.has(name)),
      fail: (method, failure) => {
        if (!failure || this.#failures.has(`${method}: ${failure.rule}`)) return;
        this.#failures.set(`${method}: ${failure.rule}`, {
          method,
          failure: { ...failure, elements: input },
        });
        if (isFinal(failure)) this.#settled.add(method);
      },
    };
  }

  /** Says whether the elements are steady enough to check the methods against. */
  *#checkElements({ input, make, fail }: Built): Steps<boolean> {
    const findings = new Findings();
    const elements = yield* checkReading(this.#mode, findings, make);
    const { failures } = findings.report;
    for (const failure of failures) fail("each", failure);
    if (!elements) return false;
    if (elements.length > MOST_ELEMENTS) {
      this.#isEndless = true;
      fail("each", {
        rule: "each comes to an end",
        call: "toA()",
        expected: input,
        actual: `over ${MOST_ELEMENTS} elements`,
      });
      return false;
    }
    const { holds } = this.#plan;
    const isAlike = likenessAmong(this.#values);
    this.fittingHolds = this.fittingHolds.filter((one) => isHeld(one, input, elements, isAlike));
    if (!this.fittingHolds.includes(holds)) {
      fail("each", {
        rule: HOLDS_RULE,
        call: "each()",
        expected: heldOf(holds, input, isAlike),
        actual: elements,
      });
    }
    return !failures.some(({ rule }) => rule === "two passes agree");
  }
}

/** A mistake in the builder itself, which no `throw` of its own is to be taken for. */
class MisuseError extends ArgumentError {}

function refusal(fault: string, cause: unknown): ArgumentError {
  return new ArgumentError(`${fault}, so nothing was checked: ${String(cause)}`, { cause });
}
