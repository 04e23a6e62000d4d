import type { Block } from "../values/kinds.js";
import type { Source } from "./source.js";

/** What a stage gives for an element that goes no further. Also marks a value that is not there yet. */
export const SKIP = Symbol();

/** Asks for the type first, since comparing a value of any type with an imported one costs a call. */
export function isSkip(value: unknown): boolean {
  return typeof value === "symbol" && value === SKIP;
}

/** What a stage does with an answer. The two simplest kinds need no `take`. */
export const MAP = 0;
export const SELECT = 1;
export const CUSTOM = 2;
/** Its `take` gives a Source, whose elements go on one by one. */
export const EXPAND = 3;

type Kind = typeof MAP | typeof SELECT | typeof CUSTOM | typeof EXPAND;

export type Take = (element: unknown, answer: unknown) => unknown;

/**
 * One link between a source and the end of a pass. A stage never calls the user's block: the driver
 * calls `ask`, then hands the answer to `take`. That gap is where an async block is awaited.
 */
export class Stage {
  kind: Kind;
  /** Without it, the answer is the element itself. */
  ask: Block | undefined;
  /** Gives what goes on to the next stage, or `SKIP`. */
  readonly take: Take;
  /** Gives what the stage still holds when its input ends. */
  readonly flush: (() => Source) | undefined;
  /** Gives at once what the stage would make of a whole array, where that is much faster. */
  ofItems: ((items: readonly unknown[]) => Source) | undefined = undefined;
  /** The stage wants no more elements. */
  isDone = false;
  /** A source that the stage has opened, for the driver to close. */
  opened: { return?(): unknown } | undefined = undefined;

  constructor(kind: Kind, ask: Block | undefined, take?: Take, flush?: () => Source) {
    this.kind = kind;
    this.ask = ask;
    this.take = take as Take;
    this.flush = flush;
  }

  orOfItems(ofItems: Stage["ofItems"]): this {
    this.ofItems = ofItems;
    return this;
  }

  /** From the next element on, the stage lets everything through. */
  retire(): void {
    this.kind = MAP;
    this.ask = undefined;
  }
}

export function mapping(block: Block | undefined, flush?: () => Source): Stage {
  return new Stage(MAP, block, undefined, flush);
}

export function selecting(block: Block | undefined): Stage {
  return new Stage(SELECT, block);
}

export function expanding(block: Block | undefined, toSource: (answer: unknown) => Source): Stage {
  return new Stage(EXPAND, block, (_, answer) => toSource(answer));
}

export function stage(ask: Block | undefined, take: Take, flush?: () => Source): Stage {
  return new Stage(CUSTOM, ask, take, flush);
}

/** Lets the first `count` elements through. With none to go, the source is never opened. */
export function taking(count: number): Stage {
  const taker = stage(undefined, (element) => {
    taker.isDone = --count === 0;
    return element;
  });
  taker.isDone = count === 0;
  return taker;
}
