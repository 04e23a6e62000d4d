import { iteratorOf, type Pass } from "../algorithms/driver.js";
import { each } from "../algorithms/iterating.js";
import type { Size } from "../algorithms/method.js";
import { inspect, printing } from "../values/inspect.js";
import { define } from "../values/members.js";
import { membersFor } from "./dispatch.js";
import { Invocation } from "./invocation.js";
import { ELEMENTS, ENDLESS, isEndless, type Runtime } from "./protocol.js";
import { type Reader, readerFor } from "./sources.js";

/** The class of what `from` or `fromAsync` gives. */
export function wrapperClass(
  runtime: Runtime,
  Base: abstract new () => object,
): new (source: unknown) => object {
  class Wrapper extends Base {
    readonly #source: unknown;
    readonly #reader: Reader;

    constructor(source: unknown) {
      super();
      this.#source = source;
      this.#reader = readerFor(runtime, source);
    }

    get size(): Size {
      return this.#reader.size();
    }

    get [ENDLESS](): boolean {
      return isEndless(this.#source);
    }

    [ELEMENTS](): Pass {
      return this.#reader.pass();
    }

    inspect(): string {
      return inspect(this.#source);
    }
  }

  define(Wrapper.prototype, printing, membersFor(runtime, { each }), {
    [runtime.waits ? Symbol.asyncIterator : Symbol.iterator](this: Wrapper): unknown {
      const pass = this[ELEMENTS]();
      if (pass.steps.length === 0 && !runtime.waits) return iteratorOf(pass.open(), false);
      return runtime.iterate(new Invocation(runtime, "each", each, this, []).pausing());
    },
  });
  return Wrapper;
}
