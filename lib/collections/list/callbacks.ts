/** A callback of one of Array's methods. */
export type Callback<T, Result = unknown> = (value: T, index: number, array: T[]) => Result;

/** The arguments of such a method. Where the first is no function, the call is Ruby's or an error. */
export type CallbackArguments<T, Result = unknown> = [
  callback?: Callback<T, Result>,
  thisArg?: unknown,
];

/** The callback, bound to its `thisArg`, if the call is valid JS. */
export function callbackIn<T, Result>(
  args: CallbackArguments<T, Result>,
): Callback<T, Result> | undefined {
  const callback = args[0];
  if (typeof callback !== "function") return undefined;
  return args[1] === undefined ? callback : callback.bind(args[1]);
}

/** Most of Array's methods pass over holes. */
export function isPresent(item: unknown, at: number, array: unknown[]): boolean {
  return item !== undefined || at in array;
}
