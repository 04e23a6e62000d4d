import { type Method, type Methods, never, sameSize, uniform } from "../algorithms/method.js";
import { answering } from "../algorithms/step.js";
import { type Block, isFunction } from "../values/kinds.js";
import { Invocation } from "./invocation.js";
import { invocationOf, type Runtime } from "./protocol.js";

export type Member = (this: unknown, ...args: unknown[]) => unknown;

/** Removes the block from the end of the arguments, and gives it. */
export function takeBlock(args: unknown[], isArgument?: Method["isArgument"]): Block | undefined {
  const position = args.length - 1;
  if (position < 0) return undefined;
  const last = args[position];
  if (!isFunction(last) || isArgument?.(last, position)) return undefined;
  args.pop();
  return last;
}

/** A method that derives an enumerator, as one that is still waiting for its block. */
export function deferred(runtime: Runtime, method: Method): Method {
  return {
    arity: method.arity,
    size: sameSize,
    exhausts: never,
    fold: (block, { name, receiver, args }) => [
      answering(() => dispatch(runtime, name, method, receiver, [...args], block)),
    ],
  };
}

/** Runs the method or gives an enumerator, whichever Ruby would do. */
export function dispatch(
  runtime: Runtime,
  name: string,
  method: Method,
  receiver: unknown,
  given: unknown[],
  block: Block | undefined,
): unknown {
  const args = method.takesSources ? given.map((source) => toSource(runtime, source)) : given;
  let invocation = new Invocation(runtime, name, method, receiver, args);
  const runsNow = method.fold
    ? block || !method.enumerates?.(invocation)
    : block && !method.derives && !method.isLazy;
  if (runsNow) return runtime.run(invocation, block);

  if (method.derives) invocation.block = block;
  invocation.checkArity();
  method.check?.(invocation);
  if (method.derives && !block && method.enumerates?.(invocation)) {
    invocation = new Invocation(runtime, name, deferred(runtime, method), receiver, args);
  }
  return runtime.enumerator(invocation.keep());
}

export function toSource(runtime: Runtime, source: unknown): unknown {
  return invocationOf(source)?.runtime === runtime ? source : runtime.wrap(source);
}

/** Turns descriptions of methods into functions for a prototype. */
export function membersFor<Table extends Methods>(
  runtime: Runtime,
  methods: Table,
): Record<keyof Table, Member> {
  const members: Record<string, Member> = {};
  for (const [name, description] of Object.entries(methods)) {
    const method = uniform(description);
    // The computed key names the function, for stack traces.
    Object.assign(members, {
      [name](this: unknown, ...args: unknown[]): unknown {
        return dispatch(runtime, name, method, this, args, takeBlock(args, method.isArgument));
      },
    });
  }
  return members as Record<keyof Table, Member>;
}
