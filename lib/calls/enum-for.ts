import { each } from "../methods/iterating.js";
import { ANY, Role } from "../methods/shared/arguments.js";
import { type Method, MethodKind, nothing, origin, variant } from "../methods/shared/method.js";
import { noMethod, wrongType } from "../values/conversion.js";
import { propertyOf, respondsTo } from "../values/guards.js";
import { Call, toSource } from "./call.js";
import { deferred } from "./dispatch.js";
import { openMethod } from "./hosts.js";
import { isStandard, type Runtime } from "./protocol.js";

/** A user's generator method. Like Ruby, it looks the method up only when it runs. */
function generatorMethod(runtime: Runtime, name: string | symbol): Method {
  return origin(
    ({ receiver, args }) => {
      if (!respondsTo(receiver, name)) throw noMethod(receiver, name);
      return openMethod(receiver, name, args, runtime.isAsync);
    },
    { takes: ANY },
  );
}

function methodNamed(runtime: Runtime, receiver: unknown, name: string | symbol): Method {
  const isOurs =
    typeof name === "string" &&
    Object.hasOwn(runtime.methods, name) &&
    isStandard(propertyOf(receiver, name));
  if (!isOurs) return generatorMethod(runtime, name);
  const method = runtime.methods[name];
  return variant(method.kind === MethodKind.Derivation ? deferred(runtime, name, method) : method, {
    size: nothing,
  });
}

/** Ruby's `enum_for`. */
export function enumeratorFor(runtime: Runtime, receiver: unknown, given: unknown[]): object {
  const name = given.length > 0 ? given.shift() : "each";
  if (typeof name !== "string" && typeof name !== "symbol") throw wrongType(name, "a method name");
  const method =
    name === "each" && given.length === 0 ? each : methodNamed(runtime, receiver, name);
  const args =
    method.takes.role === Role.Sources ? given.map((source) => toSource(runtime, source)) : given;
  return runtime.enumerator(new Call(runtime, String(name), method, receiver, args).keep());
}
