import { Role, takeBlock } from "../methods/shared/arguments.js";
import {
  type Arguments,
  type Method,
  MethodKind,
  type Methods,
  type QueryMethod,
} from "../methods/shared/method.js";
import { NO_ITEMS } from "../pass/source.js";
import { type Block, isAsyncFunction } from "../values/guards.js";
import { Call } from "./call.js";
import { dispatch, link, runsWith } from "./dispatch.js";
import { endlessRefusal, ownInput, passOver, readyInput } from "./inputs.js";
import {
  CALL,
  type Collection,
  isEndless,
  markStandard,
  ReceiverKind,
  receiverKindOf,
  type Runtime,
} from "./protocol.js";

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
    const call =
      receiverKindOf(receiver) === ReceiverKind.Enumerator
        ? (receiver as Collection)[CALL]
        : undefined;
    const pass = call === undefined ? passOver(receiver, false) : call.elements();
    const neverEnds = call === undefined ? isEndless(receiver) : call.isEndless();
    if (neverEnds && needsEnd(block)) pass.through(endlessRefusal(name, receiver));
    return make(pass, block, args, receiver, runtime);
  };
}

/**
 * Most calls have at most one argument and a block, none of them async, and need nothing else checked.
 * For those the member is short enough for engines to build it into its caller, where the method's
 * traits are constants. All other calls go to `dispatch`.
 */
function memberFor(runtime: Runtime, name: string, method: Method): Member {
  const { places, least, role } = method.takes;
  function callInGeneral(this: unknown, ...args: unknown[]): unknown {
    return dispatch(runtime, name, method, this, args, takeBlock(args, method.takes));
  }
  const isPlain =
    !runtime.isAsync &&
    role !== Role.Sources &&
    !(method.kind === MethodKind.Query && method.result);
  // No count is within -1, so such a method's calls all go the general way.
  const most = isPlain ? Math.min(role === Role.Forwarded ? 0 : method.takes.most, 1) : -1;
  const leastAlone = Math.max(least, Math.min(method.needsBlockBelow, 2));
  const make = method.kind === MethodKind.Query && !method.isOwn ? method.make : undefined;
  const enter = entryFor(runtime, name, method);
  // The computed key names the function, for stack traces.
  return {
    [name](this: unknown, first?: unknown, second?: unknown): unknown {
      const given = arguments.length;
      const last = given > 1 ? second : first;
      const block = typeof last === "function" && given > places ? (last as Block) : undefined;
      const count = block === undefined ? given : given - 1;
      if (
        count > most ||
        count < (block === undefined ? leastAlone : least) ||
        isAsyncFunction(first) ||
        isAsyncFunction(second)
      ) {
        // eslint-disable-next-line prefer-rest-params -- a rest parameter would make an array on every call
        return callInGeneral.apply(this, arguments as never);
      }
      const args = count > 0 ? [first] : NO_ITEMS;
      const input = make === undefined ? undefined : readyInput(this);
      return input === undefined
        ? enter(this, block, args)
        : (make as QueryMethod["make"])(input, block, args, this, runtime);
    },
  }[name];
}

/** Turns descriptions of methods into functions for a prototype. */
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
