import { type Block, isArray } from "../values/kinds.js";
import type { Folder } from "./fold.js";
import { Pipeline } from "./pipeline.js";
import { Plan } from "./plan.js";
import { itemsOf, type Source } from "./source.js";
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
  private opener: ((subject: never) => Source) | undefined;
  first: Stage | undefined = undefined;
  private last: Stage | undefined = undefined;
  /** The source is a generator that hears the block's answers. */
  listens: boolean;
  /** A driver that waits will run it, so a fold only gives its Plan. */
  isDeferred = false;
  /** What stages have opened beside the source, for the driver to close. */
  partners: Closable[] | undefined = undefined;
  /** Runs however the pass ends, as Ruby's `ensure` does. */
  ensure: (() => unknown) | undefined = undefined;

  constructor(subject: unknown, opener?: (subject: never) => Source, listens = false) {
    this.subject = subject;
    this.opener = opener;
    this.listens = listens;
  }

  open(): Source {
    const { opener, subject } = this;
    return opener === undefined ? (subject as Source) : opener(subject as never);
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
  from(source: Source): this {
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

  run<State>(folder: Folder<State>, block: Block | undefined, state: State): unknown {
    if (this.isDeferred) return new Plan(this, folder, block, state);
    const source = (
      this.first === undefined ? this.open() : new Pipeline(this)
    ) as Iterable<unknown>;
    let end: State;
    try {
      end = folder.loop(
        isArray(source) ? (this.array() ?? itemsOf(source)) : undefined,
        source,
        block as never,
        state,
      );
    } finally {
      this.ensure?.();
    }
    return folder.finish(end);
  }
}

export function passOf(input: Input): Pass {
  return isArray(input) || !(input instanceof Pass) ? new Pass(input, undefined, true) : input;
}
