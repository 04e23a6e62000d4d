import { Role } from "../methods/shared/arguments.js";
import type { Method } from "../methods/shared/method.js";
import type { Block } from "../values/guards.js";
import { Call, checkArguments, checkBlocks, toSource } from "./call.js";
import { behaviourOf } from "./kinds/index.js";
import type { Runtime } from "./protocol.js";

/** A method as one that is still waiting for its block. */
export function waitingForBlock(runtime: Runtime, name: string, method: Method): Method {
  const waiting = behaviourOf(method).waitingForBlock?.(method, (receiver, args, block) =>
    dispatch(runtime, name, method, receiver, [...args], block),
  );
  return waiting ?? method;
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
  const call = new Call(
    runtime,
    name,
    isWaiting ? waitingForBlock(runtime, name, method) : method,
    receiver,
    args,
  );
  const { runsAtOnce, isSelfContained } = behaviourOf(method);
  if (runsAtOnce(method, args, block)) return runtime.run(call, block);
  checkArguments(name, method, args);
  if (isSelfContained && !runtime.isAsync) checkBlocks(name, method, args, block);
  return link(call, isSelfContained && block);
}

/** Makes an enumerator of a call, with the block that it keeps. */
export function link(call: Call, block: Block | undefined): object {
  call.keep(block);
  call.method.check?.(call);
  return call.runtime.enumerator(call);
}
