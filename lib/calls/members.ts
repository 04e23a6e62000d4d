import { Role, takeBlock } from "../methods/shared/arguments.js";
import type { Method, Methods } from "../methods/shared/method.js";
import { NO_ITEMS } from "../pass/source.js";
import { type Block, isAsyncFunction } from "../values/guards.js";
import { markStandard } from "../values/members.js";
import { Call } from "./call.js";
import { dispatch, link } from "./dispatch.js";
import { ownInput, readyInput } from "./inputs.js";
import type { Entry } from "./kinds/behaviour.js";
import { behaviourOf } from "./kinds/index.js";
import type { Runtime } from "./protocol.js";

/** A function on a prototype. */
export type Member = (this: unknown, ...args: unknown[]) => unknown;

/** What `dispatch` comes to once the arguments are known to be right. */
function entryFor(runtime: Runtime, name: string, method: Method): Entry {
  const { runsAtOnce, isSelfContained } = behaviourOf(method);
  return (receiver, block, args) => {
    const call = new Call(runtime, name, method, receiver, args);
    return runsAtOnce(method, args, block)
      ? runtime.run(call, block)
      : link(call, isSelfContained && block);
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
  const behaviour = behaviourOf(method);
  const direct = behaviour.direct?.(method, runtime);
  const { runsAtOnce } = behaviour;
  const inputOf = method.isOwn ? ownInput : readyInput;
  const enter = behaviour.entry?.(method, runtime, name) ?? entryFor(runtime, name, method);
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
      if (direct !== undefined && runsAtOnce(method, args, block)) {
        const input = inputOf(this);
        if (input !== undefined) return direct(input, block, args, this);
      }
      return enter(this, block, args);
    },
  }[name];
}

/** Turns the description of a method into a function for a prototype. */
export function memberFor(runtime: Runtime, name: string, method: Method): Member {
  const needsCall = runtime.isAsync || method.takes.role === Role.Sources;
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
