import { each } from "../methods/each.js";
import { eager } from "../methods/lazy.js";
import { takeBlock } from "../methods/shared/arguments.js";
import { MethodKind, type Size } from "../methods/shared/method.js";
import { enumeratorMethods, lazyMethods } from "../methods/tables.js";
import type { Pass } from "../pass/pass.js";
import type { AnyIterable } from "../pass/source.js";
import { checkArity } from "../values/conversion.js";
import { inspect } from "../values/inspect.js";
import { markStandard } from "../values/members.js";
import { Call } from "./call.js";
import { callBehind } from "./cursor.js";
import { dispatch } from "./dispatch.js";
import { openMethod } from "./hosts.js";
import { type Member, membersFor } from "./members.js";
import {
  CALL,
  DEPTH,
  ELEMENTS,
  ENDLESS,
  hasStandardEach,
  markEach,
  ReceiverKind,
  type Runtime,
} from "./protocol.js";
import { printingMembers } from "./serializing.js";
import { enumeratorFor } from "./to-enum.js";

// The members of each class that exists in a synchronous and an asynchronous form.

interface Enumerating {
  readonly [CALL]: Call;
}

export const iteratorKey = (runtime: Runtime): symbol =>
  runtime.isAsync ? Symbol.asyncIterator : Symbol.iterator;

export function enumerableMembers(runtime: Runtime): Record<string, Member> {
  return markStandard({
    ...membersFor(runtime, runtime.methods),
    toEnum(this: unknown, ...args: unknown[]): object {
      return enumeratorFor(runtime, this, args);
    },
    enumFor(this: unknown, ...args: unknown[]): object {
      return enumeratorFor(runtime, this, args);
    },
    [iteratorKey(runtime)](this: unknown): unknown {
      if (runtime.isAsync) return runtime.iterate(new Call(runtime, "each", each, this, []));
      return (openMethod(this, "each", [], false) as Iterable<unknown>)[Symbol.iterator]();
    },
  });
}

export function enumeratorMembers(runtime: Runtime): object[] {
  const standard = markStandard({
    each(this: Enumerating, ...appended: unknown[]): unknown {
      const block = takeBlock(appended);
      const own = this[CALL];
      const call = own.appending(appended);
      if (block) return runtime.run(call, block);
      if (call === own && hasStandardEach(this)) return this;
      // A subclass that asks `super.each()` must get an enumerator that does not lead back to it.
      const { name, method, receiver, args } = call;
      return runtime.enumerator(new Call(runtime, name, method, receiver, args).keep(call.block));
    },
  });
  const members = {
    get size(): Size {
      return (this as unknown as Enumerating)[CALL].sizeOf(this);
    },
    get [DEPTH](): number {
      return (this as unknown as Enumerating)[CALL].depth;
    },
    get [ENDLESS](): boolean {
      return (this as unknown as Enumerating)[CALL].isEndless();
    },
    [ELEMENTS](this: Enumerating): Pass {
      return this[CALL].elements();
    },
    inspect(this: Enumerating): string {
      return describe(this[CALL]);
    },
    [iteratorKey(runtime)](this: Enumerating): AnyIterable {
      return runtime.iterate(callBehind(this));
    },
  };
  return [
    ...printingMembers(runtime),
    membersFor(runtime, enumeratorMethods),
    markEach(ReceiverKind.Enumerator, standard),
    members,
  ];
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
      return dispatch(runtime, "each", eager, this, args, takeBlock(args));
    },
  });
}

function describe(call: Call): string {
  const { method, receiver, name, args, isLazy } = call;
  if (method.inspect) return method.inspect(call);
  const isUsers = method.kind === MethodKind.Origin && !method.isOwn;
  const rubyName = isUsers
    ? name
    : name.replace("InPlace", "!").replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  const shownArgs = args.length > 0 ? `(${args.map(inspect).join(", ")})` : "";
  return `#<Enumerator${isLazy ? "::Lazy" : ""}: ${inspect(receiver)}:${rubyName}${shownArgs}>`;
}
