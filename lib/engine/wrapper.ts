import { iteratorOf, Pass } from "../algorithms/driver.js";
import { each } from "../algorithms/iterating.js";
import type { Size } from "../algorithms/method.js";
import { inspect, printing } from "../values/inspect.js";
import { isPlainArray } from "../values/kinds.js";
import { membersFor } from "./dispatch.js";
import { Invocation } from "./invocation.js";
import {
  ARRAY,
  type Collection,
  DEPTH,
  depthAbove,
  ELEMENTS,
  ENDLESS,
  isEndless,
  type Runtime,
} from "./protocol.js";
import { type Reader, readerFor } from "./sources.js";

/** What `from` or `fromAsync` gives, before it has Enumerable's methods. */
export class Wrapping {
  readonly [ARRAY]: unknown[] | undefined;
  readonly [DEPTH]: number;
  readonly #source: unknown;
  readonly #reader: Reader | undefined;

  constructor(runtime: Runtime, source: unknown) {
    const array = isPlainArray(source) ? source : (source as Collection | undefined)?.[ARRAY];
    this[ARRAY] = array;
    this[DEPTH] = array ? 0 : depthAbove(source);
    this.#source = source;
    this.#reader = array ? undefined : readerFor(runtime, source);
  }

  get size(): Size {
    return this[ARRAY]?.length ?? this.#reader?.size();
  }

  get [ENDLESS](): boolean {
    return !this[ARRAY] && isEndless(this.#source);
  }

  [ELEMENTS](): Pass {
    return this.#reader?.pass() ?? new Pass(() => this[ARRAY] as unknown[]);
  }

  inspect(): string {
    return inspect(this.#source);
  }
}

export function wrapperMembers(runtime: Runtime): object[] {
  const iteration = {
    [runtime.waits ? Symbol.asyncIterator : Symbol.iterator](this: Wrapping): unknown {
      const pass = this[ELEMENTS]();
      if (pass.steps.length === 0 && !runtime.waits) return iteratorOf(pass.open(), false);
      return new Invocation(runtime, "each", each, this, []).iterator();
    },
  };
  return [printing, membersFor(runtime, { each }), iteration];
}
