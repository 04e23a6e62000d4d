import { Role } from "../methods/shared/arguments.js";
import {
  type Method,
  MethodKind,
  query,
  type QueryMethod,
  sameSize,
} from "../methods/shared/method.js";
import type { Block } from "../values/guards.js";
import { Call, checkArguments, checkBlocks, toSource } from "./call.js";
import type { Runtime } from "./protocol.js";

/** A derivation, as a method that is still waiting for its block. */
export function waitingForBlock(runtime: Runtime, name: string, method: Method): QueryMethod {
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
  const derives = method.kind === MethodKind.Derivation;
  const used = isWaiting && derives ? waitingForBlock(runtime, name, method) : method;
  const call = new Call(runtime, name, used, receiver, args);
  if (method.kind === MethodKind.Query ? !isWaiting : runsWith(method, block)) {
    return runtime.run(call, block);
  }
  checkArguments(name, method, args);
  if (derives && !runtime.isAsync) checkBlocks(name, method, args, block);
  return link(call, block);
}

/** Whether a method that is no query runs at once, and gives no enumerator. */
export function runsWith(method: Method, block: Block | undefined): boolean {
  return (
    block !== undefined && method.kind !== MethodKind.Derivation && method.isLazy === undefined
  );
}

/** Makes an enumerator of a call. Only a derivation keeps its block. */
export function link(call: Call, block: Block | undefined): object {
  const { kind, check } = call.method;
  call.keep(kind === MethodKind.Derivation ? block : undefined);
  check?.(call);
  return call.runtime.enumerator(call);
}
