import { iteratorOf, type Pass } from "../algorithms/driver.js";
import { enumerableMethods, enumeratorMethods, lazyMethods } from "../algorithms/index.js";
import { each } from "../algorithms/iterating.js";
import type { Size } from "../algorithms/method.js";
import { checkArity } from "../values/conversion.js";
import { inspect, printing } from "../values/inspect.js";
import { dispatch, type Member, membersFor, takeBlock, toSource } from "./dispatch.js";
import { enumeratorFor } from "./enum-for.js";
import { openMethod } from "./hosts.js";
import { Invocation } from "./invocation.js";
import { DEPTH, ELEMENTS, ENDLESS, INVOCATION, markStandard, type Runtime } from "./protocol.js";

// The members of each class that exists in a synchronous and an asynchronous form.

interface Enumerating {
  readonly [INVOCATION]: Invocation;
}

const iteratorKey = (runtime: Runtime): symbol =>
  runtime.waits ? Symbol.asyncIterator : Symbol.iterator;

export type EnumerableMembers = Record<
  keyof typeof enumerableMethods | "toEnum" | "enumFor",
  Member
>;

export function enumerableMembers(runtime: Runtime): EnumerableMembers {
  return markStandard({
    ...membersFor(runtime, enumerableMethods),
    toEnum(this: unknown, ...args: unknown[]): object {
      return enumeratorFor(runtime, this, args);
    },
    enumFor(this: unknown, ...args: unknown[]): object {
      return enumeratorFor(runtime, this, args);
    },
    [iteratorKey(runtime)](this: unknown): unknown {
      if (runtime.waits) return new Invocation(runtime, "each", each, this, []).iterator();
      return iteratorOf(openMethod(this, "each", [], false), false);
    },
  });
}

export function enumeratorMembers(runtime: Runtime): object[] {
  const members = {
    each(this: Enumerating, ...appended: unknown[]): unknown {
      const block = takeBlock(appended);
      let invocation = this[INVOCATION];
      if (appended.length === 0) return block ? runtime.run(invocation, block) : this;
      const { name, method, receiver, args } = invocation;
      const more = method.takesSources
        ? appended.map((source) => toSource(runtime, source))
        : appended;
      invocation = new Invocation(runtime, name, { ...method, size: undefined }, receiver, [
        ...args,
        ...more,
      ]);
      invocation.block = this[INVOCATION].block;
      return block ? runtime.run(invocation, block) : runtime.enumerator(invocation.keep());
    },
    get size(): Size {
      return (this as unknown as Enumerating)[INVOCATION].sizeOf(this);
    },
    get [DEPTH](): number {
      return (this as unknown as Enumerating)[INVOCATION].depth;
    },
    get [ENDLESS](): boolean {
      return (this as unknown as Enumerating)[INVOCATION].isEndless;
    },
    [ELEMENTS](this: Enumerating): Pass {
      return this[INVOCATION].elements();
    },
    inspect(this: Enumerating): string {
      return describe(this[INVOCATION]);
    },
    [iteratorKey(runtime)](this: Enumerating): unknown {
      return this[INVOCATION].iterator();
    },
  };
  return [printing, membersFor(runtime, enumeratorMethods), members];
}

export function lazyMembers(runtime: Runtime): object {
  return markStandard({
    ...membersFor(runtime, lazyMethods),
    lazy(this: unknown, ...args: unknown[]): unknown {
      takeBlock(args);
      checkArity("lazy", args.length, 0, 0);
      return this;
    },
    eager(this: unknown, ...args: unknown[]): unknown {
      return dispatch(
        runtime,
        "each",
        { ...each, isLazy: () => false },
        this,
        args,
        takeBlock(args),
      );
    },
  });
}

function describe(invocation: Invocation): string {
  const { method, receiver, name, args, isLazy } = invocation;
  if (method.inspect) return method.inspect(invocation);
  const rubyName = method.open
    ? name
    : name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  const shownArgs = args.length > 0 ? `(${args.map(inspect).join(", ")})` : "";
  return `#<Enumerator${isLazy ? "::Lazy" : ""}: ${inspect(receiver)}:${rubyName}${shownArgs}>`;
}
