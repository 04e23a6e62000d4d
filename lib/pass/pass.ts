import { isArray } from "../values/kinds.js";
import type { AnyFold } from "./fold.js";
import { Pipeline } from "./pipeline.js";
import { itemsOf, type Source } from "./source.js";
import type { Stage } from "./stage.js";

/** Whoever started a pass, and knows what it comes to. */
export interface Caller {
  result(outcome: unknown): unknown;
}

/** One run over a collection: a source, any stages, and at the end a fold or an iterator. */
export class Pass {
  /** A function, where opening has effects and must wait for the first pull. */
  private source: Source | (() => Source);
  stages: Stage[] | undefined = undefined;
  /** The source is a generator that hears the block's answers. */
  listens: boolean;
  fold: AnyFold | undefined = undefined;
  caller: Caller | undefined = undefined;

  constructor(source: Source | (() => Source), listens = false) {
    this.source = source;
    this.listens = listens;
  }

  open(): Source {
    const { source } = this;
    return typeof source === "function" ? source() : source;
  }

  through(stages: Stage[]): this {
    const { source } = this;
    const ofItems = !this.stages && stages.length === 1 && stages[0].ofItems;
    if (ofItems && isArray(source)) this.source = () => ofItems(source);
    else if (this.stages) for (let at = 0; at < stages.length; at++) this.stages.push(stages[at]);
    else if (stages.length > 0) this.stages = stages;
    return this;
  }

  into(fold: AnyFold): this {
    const { source, stages } = fold;
    if (source) this.source = source;
    this.fold = fold;
    return stages ? this.through(stages) : this;
  }

  /** What the pass comes to, given the value of its fold, or without one what its source returned. */
  result(outcome: unknown): unknown {
    return this.caller ? this.caller.result(outcome) : outcome;
  }

  /** Runs the pass to the end of its fold. */
  run(): unknown {
    const { stages, caller } = this;
    let outcome: unknown;
    if (stages) {
      // The fold's own result is no business of the pipeline's.
      this.caller = undefined;
      outcome = (this.fold as AnyFold).over(undefined, new Pipeline(this));
    } else {
      const source = this.open() as Iterable<unknown>;
      outcome = (this.fold as AnyFold).over(itemsOf(source), source);
    }
    return caller ? caller.result(outcome) : outcome;
  }

  /** Yields the elements that leave the last stage, or with a fold, whatever its block pauses at. */
  iterator(): Iterable<unknown> {
    return this.fold ? this.pausing(this.fold) : new Pipeline(this);
  }

  private *pausing(fold: AnyFold): Generator<unknown, unknown, unknown> {
    const { caller } = this;
    const last = fold.toStage();
    this.caller = undefined;
    try {
      for (const element of new Pipeline(this)) {
        const answer = last.ask ? last.ask(element) : element;
        last.take(element, answer instanceof Pause ? yield answer.value : answer);
        if (last.isDone) break;
      }
    } finally {
      fold.ensure?.();
    }
    return caller?.result(fold.value());
  }
}

/** What an external enumerator's block answers: it makes the pass yield, and wait for the real answer. */
export class Pause {
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}
