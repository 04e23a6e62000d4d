import type { ElementOf, ElementsOf } from "./common.js";
import type { Async, Heard, LazyOf, Walk } from "./flavor.js";

/** A chain is lazy if any of its parts is. */
export type Chain<F, T, Given extends unknown[]> = [
  Extract<Given[number], { force(): unknown }>,
] extends [never]
  ? Walk<F, T | Heard<F, ElementOf<Given[number]>>>
  : LazyOf<F, T | Heard<F, ElementOf<Given[number]>>>;

/** What the sources of `zip` add to a row. An asynchronous one awaits their promises. */
export type Partners<F, Given extends unknown[]> = F extends Async
  ? AwaitedElementsOf<Given>
  : ElementsOf<Given, undefined>;

export type AwaitedElementsOf<Given extends unknown[]> = {
  [At in keyof Given]: Awaited<ElementOf<Given[At]>> | undefined;
};
