import { SecondValue } from "../pass/second-value.js";
import type { Flavor, Gives, PairWalk } from "../signatures/flavor.js";
import { ANY_VALUE } from "./shared/arguments.js";
import { relay } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Builds up an object by calling the function with each element and that object, and returns
     * the object. Unlike `inject`, it ignores what the function returns.
     * @example
     * const users = from([{ id: 7, name: "Ada" }, { id: 9, name: "Lin" }]);
     * users.eachWithObject(new Map(), (user, names) => names.set(user.id, user.name)); // => {7 => "Ada", 9 => "Lin"}
     * from([1, 2]).eachWithObject([] as number[], (n, out) => out.unshift(n)); // => [2, 1]
     */
    eachWithObject<Memo>(memo: Memo): PairWalk<F, T, Memo, Memo>;
    eachWithObject<Memo>(memo: Memo, block: (element: T, memo: Memo) => unknown): Gives<F, Memo>;
  }
}

export const eachWithObject = relay((args) => SecondValue.memo(args[0]), {
  takes: ANY_VALUE,
  yieldsTwo: true,
  result: ({ args }) => args[0],
});
