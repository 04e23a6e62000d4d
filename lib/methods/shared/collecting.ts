import { ListBuilder } from "../../algorithms/list-builder.js";
import { make } from "../../algorithms/results.js";
import { toCount } from "../../values/conversion.js";
import { type Block, isTruthy } from "../../values/guards.js";
import type { CallView } from "./method.js";

/** A List in the making: made at once of an array, and otherwise built up. Nil, until there is an element. */
export type ListSoFar = unknown[] | ListBuilder | undefined;

export function builderFor(soFar: ListSoFar): ListBuilder {
  return (soFar as ListBuilder | undefined) ?? new ListBuilder();
}

export function finishedList(soFar: ListSoFar): unknown[] {
  return soFar instanceof ListBuilder ? soFar.list() : (soFar ?? make.list(0));
}

/** How many of the first items the block accepts. */
export function acceptedCount(items: readonly unknown[], test: Block): number {
  let at = 0;
  while (at < items.length && isTruthy(test(items[at]))) at++;
  return Math.min(at, items.length);
}

export const countOf = ({ args }: CallView): number => toCount(args[0]);
