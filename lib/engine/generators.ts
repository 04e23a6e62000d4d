import { ANY, type Method, never, type Size } from "../algorithms/method.js";
import { expanding, type Source } from "../algorithms/step.js";
import { toBlock, toInteger, wrongType } from "../values/conversion.js";
import { isFunction, isNil } from "../values/kinds.js";
import { toSource } from "./dispatch.js";
import { ASYNC_CURE, isSource } from "./hosts.js";
import { Invocation } from "./invocation.js";
import type { Runtime } from "./protocol.js";

// The invocations behind the public constructors of Enumerator and Lazy.

function toGenerated(runtime: Runtime, value: unknown): Source {
  if (isSource(value, runtime.waits)) return value;
  if (isSource(value, true)) throw new TypeError(`the generator is async: ${ASYNC_CURE}`);
  throw wrongType(value, "a function* that yields the elements, and so a generator from its call");
}

function toSize(size: unknown): Size {
  if (isNil(size)) return undefined;
  return size === Infinity ? size : toInteger(size);
}

export function generating(
  runtime: Runtime,
  generator: unknown,
  size: unknown,
  kind = "Generator",
): Invocation {
  const generate = toBlock(generator, "new Enumerator");
  const fixedSize = isFunction(size) ? undefined : toSize(size);
  const method: Method = {
    arity: ANY,
    open: ({ args }) => toGenerated(runtime, generate(...args)),
    size: () => (isFunction(size) ? toSize(size()) : fixedSize),
  };
  return new Invocation(
    runtime,
    "each",
    method,
    { inspect: () => `#<Enumerator::${kind}>` },
    [],
  ).keep();
}

export function customStep(runtime: Runtime, source: unknown, generator: unknown): Invocation {
  const generate = toBlock(generator, "new Lazy");
  const method: Method = {
    derives: true,
    isLazy: () => true,
    isEndless: never,
    stream: () => [expanding(generate, (generated) => toGenerated(runtime, generated))],
  };
  return new Invocation(runtime, "each", method, toSource(runtime, source), []).keep();
}
