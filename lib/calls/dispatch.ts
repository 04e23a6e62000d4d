import { takeBlock } from "../methods/arguments.js";
import { type Method, type Methods, type Query, query, sameSize } from "../methods/method.js";
import { ITEMS } from "../pass/feed.js";
import { answering } from "../pass/fold.js";
import { Pass } from "../pass/pass.js";
import type { Block } from "../values/kinds.js";
import { Call, checkArguments, checkBlocks, toSource } from "./call.js";
import { type Collection, markStandard, type Runtime } from "./protocol.js";

export type Member = (this: unknown, ...args: unknown[]) => unknown;

/** A derivation, as a method that is still waiting for its block. */
export function deferred(runtime: Runtime, name: string, method: Method): Query {
  return query(
    (block, args, receiver) =>
      answering(() => dispatch(runtime, name, method, receiver, [...args], block)),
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
  const call = new Call(runtime, name, method, receiver, args);
  const derives = method.kind === "derivation";
  const runsNow =
    method.kind === "query"
      ? block || !method.needsBlock(args)
      : block && !derives && !method.isLazy;
  if (runsNow) return runtime.run(call, block);

  checkArguments(name, method, args);
  if (derives) {
    if (!runtime.waits) checkBlocks(name, method, args, block);
    if (!block && method.needsBlock()) {
      const waiting = new Call(runtime, name, deferred(runtime, name, method), receiver, args);
      return runtime.enumerator(waiting.keep());
    }
    call.block = block;
  }
  method.check?.(call);
  return runtime.enumerator(call.keep(call.block));
}

function memberFor(runtime: Runtime, name: string, method: Method): Member {
  const { isArgument, role } = method.takes;
  const isDirect = method.kind === "query" && !runtime.waits && role !== "sources";
  // The computed key names the function, for stack traces.
  return {
    [name](this: unknown, ...args: unknown[]): unknown {
      const block = takeBlock(args, isArgument);
      const items = isDirect && (this as Collection | undefined)?.[ITEMS];
      if (
        !items ||
        (role === "forwarded" && args.length > 0) ||
        (!block && method.needsBlock(args))
      ) {
        return dispatch(runtime, name, method, this, args, block);
      }
      // An array needs no opening, no closing and no record of the call.
      checkArguments(name, method, args);
      checkBlocks(name, method, args, block);
      const fold = method.make(block, args, this, runtime);
      return fold.stages || fold.source ? new Pass(() => items).into(fold).run() : fold.over(items);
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
