import { checkArity } from "../../../values/conversion.js";
import type { HashSet } from "../hash-set.js";

export function include<T>(this: HashSet<T>, ...args: [value: T]): boolean {
  checkArity("include", args.length, 1, 1);
  return this.has(args[0]);
}

export function member<T>(this: HashSet<T>, ...args: [value: T]): boolean {
  checkArity("member", args.length, 1, 1);
  return this.has(args[0]);
}
