import { takeBlock } from "../methods/arguments.js";
import {
  type Arguments,
  type Method,
  type Methods,
  type Query,
  query,
  sameSize,
} from "../methods/method.js";
import type { Input, Pass } from "../pass/pass.js";
import { type ArrayView, NO_ITEMS, SOURCE } from "../pass/source.js";
import { type Block, isArray, isAsyncFunction } from "../values/kinds.js";
import { Call, checkArguments, checkBlocks, toSource } from "./call.js";
import { inputOf, ownInput, refusal } from "./inputs.js";
import {
  CALL,
  type Collection,
  isEndless,
  markStandard,
  Nature,
  natureOf,
  type Runtime,
} from "./protocol.js";

export type Member = (this: unknown, ...args: unknown[]) => unknown;

/** A derivation, as a method that is still waiting for its block. */
export function deferred(runtime: Runtime, name: string, method: Method): Query {
  return query(
    (_, block, args, receiver) => dispatch(runtime, name, method, receiver, [...args], block),
    { takes: method.takes, size: sameSize },
  );
}

/** Runs the method or gives an enumerator, whichever Ruby would do. */
export function dispatch(
  runtime: Runtime,
  name: string,
  method: Method,
  receiver: unknown,
  args: unknown[],
  block: Block | undefined,
): unknown {
  if (method.takes.role === "sources") {
    for (let at = 0; at < args.length; at++) args[at] = toSource(runtime, args[at]);
  }
  const isWaiting = !block && args.length < method.needsBlockBelow;
  if (method.kind === "query" && !isWaiting) {
    return runtime.run(new Call(runtime, name, method, receiver, args), block);
  }
  if (block && method.kind !== "derivation" && !method.isLazy) {
    return runtime.run(new Call(runtime, name, method, receiver, args), block);
  }
  checkArguments(name, method, args);
  if (method.kind !== "derivation") return link(new Call(runtime, name, method, receiver, args));
  if (!runtime.waits) checkBlocks(name, method, args, block);
  return link(
    new Call(runtime, name, isWaiting ? deferred(runtime, name, method) : method, receiver, args),
    block,
  );
}

function link(call: Call, block?: Block): object {
  call.keep(block).method.check?.(call);
  return call.runtime.enumerator(call);
}

type Entry = (
  receiver: unknown,
  nature: Nature,
  block: Block | undefined,
  args: Arguments,
) => unknown;

/** What `dispatch` comes to for each kind of method, once the arguments are known to be right. */
function entryFor(runtime: Runtime, name: string, method: Method): Entry {
  if (method.kind === "query") {
    const { make, isOwn, needsEnd } = method;
    return (receiver, nature, block, args) => {
      let input: Input;
      if (nature === Nature.Enumerator) {
        const call = (receiver as Required<Collection>)[CALL];
        input = call.elements();
        if (call.isEndless() && needsEnd(block)) input.through(refusal(name, receiver));
      } else if (isOwn) {
        input = ownInput(receiver);
      } else {
        input = inputOf(receiver, nature, false);
        if (nature !== Nature.Host && !isArray(input) && needsEnd(block) && isEndless(receiver)) {
          (input as Pass).through(refusal(name, receiver));
        }
      }
      return make(input, block, args, receiver, runtime);
    };
  }
  if (method.kind === "derivation") {
    return (receiver, nature, block, args) =>
      link(new Call(runtime, name, method, receiver, args, nature), block);
  }
  return (receiver, nature, block, args) => {
    const call = new Call(runtime, name, method, receiver, args, nature);
    return block === undefined || method.isLazy
      ? link(call)
      : call.result(call.outcome(block, "now"));
  };
}

function memberFor(runtime: Runtime, name: string, method: Method): Member {
  const { places, least, role } = method.takes;
  function general(this: unknown, ...args: unknown[]): unknown {
    return dispatch(runtime, name, method, this, args, takeBlock(args, method.takes));
  }
  const isPlain =
    !runtime.waits && role !== "sources" && !(method.kind === "query" && method.result);
  const most = isPlain ? Math.min(role === "forwarded" ? 0 : method.takes.most, 1) : -1;
  const leastAlone = Math.max(least, Math.min(method.needsBlockBelow, 2));
  const make = method.kind === "query" ? method.make : undefined;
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
        return general.apply(this, arguments as never);
      }
      const args = count > 0 ? [first] : NO_ITEMS;
      const nature = natureOf(this);
      return nature === Nature.View && make !== undefined
        ? make((this as ArrayView)[SOURCE], block, args, this, runtime)
        : enter(this, nature, block, args);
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
