import { takeBlock } from "../methods/arguments.js";
import { type Method, type Methods, type Query, query, sameSize } from "../methods/method.js";
import { answering } from "../pass/fold.js";
import { Pass } from "../pass/pass.js";
import { ITEMS, itemsOf, NO_ITEMS } from "../pass/source.js";
import { type Block, isArray } from "../values/kinds.js";
import { Call, checkArguments, checkBlocks, passOver, toSource } from "./call.js";
import { openMethod } from "./hosts.js";
import { type Collection, ELEMENTS, markStandard, type Runtime } from "./protocol.js";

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

/** Runs a query on an array or a host's `each`, which need no record of the call. */
function answer(
  runtime: Runtime,
  name: string,
  method: Query,
  receiver: Collection,
  args: unknown[],
  block?: Block,
): unknown {
  const items = receiver[ITEMS];
  if (!items && receiver[ELEMENTS]) {
    return runtime.run(new Call(runtime, name, method, receiver, args), block);
  }
  checkArguments(name, method, args);
  checkBlocks(name, method, args, block);
  const fold = method.make(block, args, receiver, runtime);
  if (fold.stages || fold.source) {
    return (items ? new Pass(items) : passOver(receiver, false)).into(fold).run();
  }
  if (items) return fold.over(items, items);
  const source = openMethod(receiver, "each", NO_ITEMS, false) as Iterable<unknown>;
  return fold.over(isArray(source) ? itemsOf(source) : undefined, source);
}

function memberFor(runtime: Runtime, name: string, method: Method): Member {
  const { isArgument, role } = method.takes;
  const isDirect = method.kind === "query" && !runtime.waits && role !== "sources";
  // The computed key names the function, for stack traces.
  return {
    [name](this: unknown, ...args: unknown[]): unknown {
      const block = takeBlock(args, isArgument);
      return isDirect &&
        (role !== "forwarded" || args.length === 0) &&
        (block || !method.needsBlock(args))
        ? answer(runtime, name, method, this ?? {}, args, block)
        : dispatch(runtime, name, method, this, args, block);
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
