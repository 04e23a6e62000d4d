import { enumerableMethods } from "../algorithms/index.js";
import { each } from "../algorithms/iterating.js";
import { ANY, type Method, type Methods, never } from "../algorithms/method.js";
import { noMethod, wrongType } from "../values/conversion.js";
import { propertyOf, respondsTo } from "../values/kinds.js";
import { deferred, toSource } from "./dispatch.js";
import { openMethod } from "./hosts.js";
import { Invocation } from "./invocation.js";
import { isStandard, type Runtime } from "./protocol.js";

/** A user's generator method. Like Ruby, it looks the method up only when it runs. */
function generatorMethod(runtime: Runtime, name: string | symbol): Method {
  return {
    arity: ANY,
    isEndless: never,
    open({ receiver, args }) {
      if (!respondsTo(receiver, name)) throw noMethod(receiver, name);
      return openMethod(receiver, name, args, runtime.waits);
    },
  };
}

function methodNamed(runtime: Runtime, receiver: unknown, name: string | symbol): Method {
  const isOurs = Object.hasOwn(enumerableMethods, name) && isStandard(propertyOf(receiver, name));
  if (!isOurs) return generatorMethod(runtime, name);
  const method = (enumerableMethods as Methods)[name as string];
  return { ...(method.derives ? deferred(runtime, method) : method), size: undefined };
}

/** Ruby's `enum_for`. */
export function enumeratorFor(runtime: Runtime, receiver: unknown, given: unknown[]): object {
  const [name, ...args] = given.length > 0 ? given : ["each"];
  if (typeof name !== "string" && typeof name !== "symbol") throw wrongType(name, "a method name");
  const method = name === "each" && args.length === 0 ? each : methodNamed(runtime, receiver, name);
  const sources = method.takesSources ? args.map((source) => toSource(runtime, source)) : args;
  return runtime.enumerator(
    new Invocation(runtime, String(name), method, receiver, sources).keep(),
  );
}
