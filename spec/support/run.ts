import { compileFunction } from "node:vm";
import * as library from "ruby-enumerable";
import * as reducers from "ruby-enumerable/reducers";
import { attempt, bag, boom, money, naturals, sized, subclassed, version } from "./fixtures";
import { show } from "./show";

/** The names that an example can use. Its literals are made in another realm than the library's. */
export const SCOPE = {
  ...library,
  ...reducers,
  Buffer,
  Error,
  process,
  attempt,
  bag,
  boom,
  money,
  naturals,
  sized,
  subclassed,
  version,
};

export function bodyOf(source) {
  return source.startsWith("{") ? source : `return (${source});`;
}

export function evaluate(body, scope) {
  return compileFunction(body, Object.keys(scope))(...Object.values(scope));
}

/** Our answer to an example's TypeScript, in the notation of `show`. */
export function answerTo(source, overrides = {}) {
  const value = attempt(() => evaluate(bodyOf(source), { ...SCOPE, ...overrides }));
  // Showing a Lazy runs it, which may throw too.
  const shown = attempt(() => show(value));
  return typeof shown === "string" ? shown : show(shown);
}
