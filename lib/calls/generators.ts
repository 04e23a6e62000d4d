import { ANY } from "../methods/shared/arguments.js";
import { always, derivation, origin, type Size } from "../methods/shared/method.js";
import type { AnyIterable } from "../pass/source.js";
import { expanding } from "../pass/stage.js";
import { toBlock, toInteger, wrongType } from "../values/conversion.js";
import { isFunction, isNil, isNumeric } from "../values/guards.js";
import { traced } from "../values/trace.js";
import { Call, toSource } from "./call.js";
import { ASYNC_FIX, isSource } from "./hosts.js";
import type { Runtime } from "./protocol.js";

// The calls behind the public constructors of Enumerator and Lazy.

function toGenerated(runtime: Runtime, value: unknown): AnyIterable {
  if (isSource(value, runtime.isAsync)) return value;
  if (isSource(value, true)) throw traced(new TypeError(`the generator is async: ${ASYNC_FIX}`));
  throw wrongType(value, "a function* that yields the elements, and so a generator from its call");
}

function toSize(size: unknown): Size {
  if (isNil(size)) return undefined;
  // A size is never used as an index, so it may be as large as a number can be.
  return isNumeric(size) && size > Number.MAX_SAFE_INTEGER ? Number(size) : toInteger(size);
}

/** Reads a size that was given as a number, as nil or as a function. */
function sizeReader(size: unknown): () => Size {
  if (isFunction(size)) return () => toSize(size());
  const fixed = toSize(size);
  return () => fixed;
}

export function generatorCall(
  runtime: Runtime,
  generator: unknown,
  size: unknown,
  kind = "Generator",
): Call {
  const generate = toBlock(generator, "new Enumerator");
  const method = origin(({ args }) => toGenerated(runtime, generate(...args)), {
    takes: ANY,
    size: sizeReader(size),
  });
  return new Call(runtime, "each", method, { inspect: () => `#<Enumerator::${kind}>` }, []).keep();
}

export function customStep(
  runtime: Runtime,
  source: unknown,
  generator: unknown,
  size: unknown,
): Call {
  const generate = toBlock(generator, "new Lazy");
  const method = derivation(
    (pass) => pass.through(expanding(generate, (_, generated) => toGenerated(runtime, generated))),
    { isLazy: always, size: sizeReader(size) },
  );
  return new Call(runtime, "each", method, toSource(runtime, source), []).keep(generate);
}
