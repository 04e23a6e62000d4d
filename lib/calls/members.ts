import { Role, takeBlock } from "../methods/shared/arguments.js";
import { type Arguments, type Method, MethodKind, type Methods } from "../methods/shared/method.js";
import { NO_ITEMS } from "../pass/source.js";
import { type Block, isAsyncFunction } from "../values/guards.js";
import { markStandard } from "../values/members.js";
import { Call } from "./call.js";
import { refuseTooLong } from "./counting.js";
import { dispatch, link, runsWith } from "./dispatch.js";
import { innerCallOf, ownInput, passOver, readyInput, refuseEndless } from "./inputs.js";
import { receiverKindOf, type Runtime } from "./protocol.js";

/** A function on a prototype. */
export type Member = (this: unknown, ...args: unknown[]) => unknown;

type Entry = (receiver: unknown, block: Block | undefined, args: Arguments) => unknown;

/** What `dispatch` comes to once the arguments are known to be right. A query then needs no Call. */
function entryFor(runtime: Runtime, name: string, method: Method): Entry {
  if (method.kind !== MethodKind.Query) {
    return (receiver, block, args) => {
      const call = new Call(runtime, name, method, receiver, args);
      return runsWith(method, block) ? runtime.run(call, block) : link(call, block);
    };
  }
  const { make, needsEnd } = method;
  if (method.isOwn) {
    return (receiver, block, args) => make(ownInput(receiver), block, args, receiver, runtime);
  }
  return (receiver, block, args) => {
    const inner = innerCallOf(receiver, receiverKindOf(receiver));
    const pass = inner === undefined ? passOver(receiver, false) : inner.elements();
    refuseTooLong(method, receiver, args, block);
    if (needsEnd(block)) refuseEndless(pass, name, receiver, inner);
    return make(pass, block, args, receiver, runtime);
  };
}

/** A member that takes any call. */
function generalMember(runtime: Runtime, name: string, method: Method): Member {
  // The computed key names the function, for stack traces.
  return {
    [name](this: unknown, ...args: unknown[]): unknown {
      return dispatch(runtime, name, method, this, args, takeBlock(args, method.takes));
    },
  }[name];
}

/**
 * Most calls have at most one argument and a block, none of them async, and need nothing else checked.
 * For those this member is short enough for engines to build it into its caller, where the method's
 * traits are constants. It hands all other calls to the general member.
 */
function quickMember(runtime: Runtime, name: string, method: Method): Member {
  const { places, least, role } = method.takes;
  const most = role === Role.Forwarded ? 0 : Math.min(method.takes.most, 1);
  const leastWithoutBlock = Math.max(least, Math.min(method.needsBlockBelow, most + 1));
  const make = method.kind === MethodKind.Query && !method.isOwn ? method.make : undefined;
  const enter = entryFor(runtime, name, method);
  const general = generalMember(runtime, name, method);
  return {
    [name](this: unknown, first?: unknown, second?: unknown): unknown {
      const given = arguments.length;
      const last = given > 1 ? second : first;
      const block = typeof last === "function" && given > places ? (last as Block) : undefined;
      const count = block === undefined ? given : given - 1;
      const fits = count <= most && count >= (block === undefined ? leastWithoutBlock : least);
      if (!fits || isAsyncFunction(first) || isAsyncFunction(second)) {
        // eslint-disable-next-line prefer-rest-params -- a rest parameter would make an array on every call
        return general.apply(this, arguments as never);
      }
      const args = count > 0 ? [first] : NO_ITEMS;
      if (make !== undefined) {
        const input = readyInput(this);
        if (input !== undefined) return make(input, block, args, this, runtime);
      }
      return enter(this, block, args);
    },
  }[name];
}

/** Turns the description of a method into a function for a prototype. */
export function memberFor(runtime: Runtime, name: string, method: Method): Member {
  const needsCall =
    runtime.isAsync ||
    method.takes.role === Role.Sources ||
    (method.kind === MethodKind.Query && method.result !== undefined);
  return needsCall ? generalMember(runtime, name, method) : quickMember(runtime, name, method);
}

export function membersFor<Table extends Methods>(
  runtime: Runtime,
  methods: Table,
): Record<keyof Table, Member> {
  const members = Object.entries(methods).map(([name, method]) => [
    name,
    memberFor(runtime, name, method),
  ]);
  return markStandard(Object.fromEntries(members) as Record<keyof Table, Member>);
}
