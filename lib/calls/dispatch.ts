import { Role } from "../methods/arguments.js";
import { Kind, type Method, type Query, query, sameSize } from "../methods/method.js";
import type { Block } from "../values/kinds.js";
import { Call, checkArguments, checkBlocks, toSource } from "./call.js";
import type { Runtime } from "./protocol.js";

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
  if (method.takes.role === Role.Sources) {
    for (let at = 0; at < args.length; at++) args[at] = toSource(runtime, args[at]);
  }
  const isWaiting = !block && args.length < method.needsBlockBelow;
  const derives = method.kind === Kind.Derivation;
  const used = isWaiting && derives ? deferred(runtime, name, method) : method;
  const call = new Call(runtime, name, used, receiver, args);
  if (method.kind === Kind.Query ? !isWaiting : runsWith(method, block)) {
    return runtime.run(call, block);
  }
  checkArguments(name, method, args);
  if (derives && !runtime.waits) checkBlocks(name, method, args, block);
  return link(call, block);
}

/** Whether a method that is no query runs at once, and gives no enumerator. */
export function runsWith(method: Method, block: Block | undefined): boolean {
  return block !== undefined && method.kind !== Kind.Derivation && method.isLazy === undefined;
}

/** Makes an enumerator of a call. Only a derivation keeps its block. */
export function link(call: Call, block: Block | undefined): object {
  const { kind, check } = call.method;
  call.keep(kind === Kind.Derivation ? block : undefined);
  check?.(call);
  return call.runtime.enumerator(call);
}
