import { ALONE, from, SEPARATOR } from "../index.js";

// Nil, booleans, strings and numbers cross as they are. Anything else is a node in a flat list, so
// that shared and cyclic values keep their shape.

/** A value, or in an array, the position of its node. */
export type WireValue = null | boolean | number | bigint | string | [position: number];

/** For `assertSame`, the node of an instance also refers to one that has its class and its fields. */
export type WireNode =
  | [tag: string, text: string, parts: WireValue[]]
  | [tag: string, text: string, parts: WireValue[], instance: [position: number]];

/** A value with the nodes that it refers to. */
export type Wired = [root: WireValue, nodes: WireNode[]];

/** An Enumerable that gives more than this is taken to be endless. */
const MOST_ELEMENTS = 10_000_000;

/** The elements of an Enumerable, or nil if they have no end. */
export function finiteElements(enumerable: Iterable<unknown>): unknown[] | undefined {
  const source = from(enumerable);
  if (source.size === Infinity) return undefined;
  const elements = source.first(MOST_ELEMENTS + 1);
  return elements.length > MOST_ELEMENTS ? undefined : elements;
}

/** The name of the Ruby Symbol that a symbol stands for, if it stands for one. */
export function symbolName(symbol: symbol): string | undefined {
  if (symbol === SEPARATOR) return "_separator";
  return symbol === ALONE ? "_alone" : Symbol.keyFor(symbol);
}
