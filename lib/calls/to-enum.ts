import { each } from "../methods/each.js";
import { ANY, Role } from "../methods/shared/arguments.js";
import { type Method, nothing, origin, variant } from "../methods/shared/method.js";
import type {
  ArgumentsOf,
  Enumerations,
  Generates,
  GeneratorWalk,
} from "../signatures/enum-for.js";
import type { Flavor, Walk } from "../signatures/flavor.js";
import { noMethod, wrongType } from "../values/conversion.js";
import { propertyOf, respondsTo } from "../values/guards.js";
import { isStandard } from "../values/members.js";
import { Call, toSource } from "./call.js";
import { waitingForBlock } from "./dispatch.js";
import { openMethod } from "./hosts.js";
import type { Runtime } from "./protocol.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Returns an Enumerator over the elements, which you can step through with `next`. Given a
     * method's name and arguments, it enumerates what that method yields: one of Enumerable's, or a
     * generator method of your own.
     * @example
     * from([1, 2]).toEnum().next(); // => 1
     * range(1, 3).toEnum("eachCons", 2).toA(); // => [[1, 2], [2, 3]]
     */
    toEnum(): Walk<F, T>;
    toEnum<Name extends keyof Enumerations<T, F>>(
      name: Name,
      ...args: Enumerations<T, F>[Name][0]
    ): Enumerations<T, F>[Name][1];
    toEnum<Host, Name extends keyof Host>(
      this: Pick<Host, Name>,
      name: Name & Generates<Host[Name]>,
      ...args: ArgumentsOf<Host[Name]>
    ): GeneratorWalk<F, Host[Name]>;

    /**
     * Returns an Enumerator over the elements, or over what the named method yields. It is another
     * name for `toEnum`.
     * @example
     * range(1, 3).enumFor("select").each((n) => n > 1); // => [2, 3]
     */
    enumFor(): Walk<F, T>;
    enumFor<Name extends keyof Enumerations<T, F>>(
      name: Name,
      ...args: Enumerations<T, F>[Name][0]
    ): Enumerations<T, F>[Name][1];
    enumFor<Host, Name extends keyof Host>(
      this: Pick<Host, Name>,
      name: Name & Generates<Host[Name]>,
      ...args: ArgumentsOf<Host[Name]>
    ): GeneratorWalk<F, Host[Name]>;
  }
}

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
  return variant(waitingForBlock(runtime, name, runtime.methods[name]), { size: nothing });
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
