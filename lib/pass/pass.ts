import { type Block, isArray } from "../values/guards.js";
import { DeferredFold } from "./deferred-fold.js";
import type { AnyFoldSteps } from "./fold.js";
import { Pipeline } from "./pipeline.js";
import { type AnyIterable, itemsOf } from "./source.js";
import type { Stage } from "./stage.js";

/** What a query reads: an array, a generator that has not started, or a pass over anything. */
export type Input = Iterable<unknown> | Pass;

export interface Closable {
  return?(): unknown;
}

/** One run over a collection: a source, and any stages that its elements go through. */
export class Pass {
  private subject: unknown;
  /** Makes a source of the subject. That may have effects, and so waits for the first pull. */
  private opener: ((subject: never) => AnyIterable) | undefined;
  first: Stage | undefined = undefined;
  private last: Stage | undefined = undefined;
  /** The source is a generator, whose `yield` gives the block's answer. */
  takesAnswers: boolean;
  /** A driver that waits will run it, so a fold only gives its DeferredFold. */
  isDeferred = false;
  /** What each stage has opened beside the source, for the driver to close. */
  partners: Map<Stage, Closable> | undefined = undefined;
  /** Runs however the pass ends, as Ruby's `ensure` does. */
  ensure: (() => unknown) | undefined = undefined;

  constructor(subject: unknown, opener?: (subject: never) => AnyIterable, takesAnswers = false) {
    this.subject = subject;
    this.opener = opener;
    this.takesAnswers = takesAnswers;
  }

  open(): AnyIterable {
    const { opener, subject } = this;
    return opener === undefined ? (subject as AnyIterable) : opener(subject as never);
  }

  /** The source, where it is an array that needs no opening. */
  array(): readonly unknown[] | undefined {
    const { opener, subject } = this;
    return opener === undefined && isArray(subject) ? subject : undefined;
  }

  /** The elements so far, where they are simply an array's. */
  items(): readonly unknown[] | undefined {
    return this.first ? undefined : this.array();
  }

  /** Starts over with another source. The earlier one is never opened. */
  from(source: AnyIterable): this {
    this.subject = source;
    this.opener = this.first = this.last = undefined;
    return this;
  }

  through(stage: Stage): this {
    if (this.last === undefined) this.first = stage;
    else this.last.next = stage;
    this.last = stage;
    return this;
  }

  addPartner(stage: Stage, partner: Closable): void {
    this.partners ??= new Map();
    this.partners.set(stage, partner);
  }

  run<State>(steps: AnyFoldSteps<State>, block: Block | undefined, state: State): unknown {
    if (this.isDeferred) return new DeferredFold(this, steps, block, state);
    const source = this.first === undefined ? this.open() : new Pipeline(this);
    const items = isArray(source) ? (this.array() ?? itemsOf(source)) : undefined;
    let end: State;
    try {
      end = steps.loop(items, source as Iterable<unknown>, block as never, state);
    } finally {
      this.ensure?.();
    }
    return steps.finish(end);
  }
}

export function passOf(input: Input): Pass {
  return isArray(input) || !(input instanceof Pass) ? new Pass(input, undefined, true) : input;
}
