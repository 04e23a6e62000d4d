import { Pass } from "../algorithms/driver.js";
import { each } from "../algorithms/iterating.js";
import type { Method } from "../algorithms/method.js";
import { membersFor } from "../engine/dispatch.js";
import { includeIn } from "../engine/mixin.js";
import { ELEMENTS, markStandard } from "../engine/protocol.js";
import { brand, define } from "../values/members.js";
import { Enumerable } from "./enumerable.js";
import { general, runtime } from "./runtime.js";

/**
 * Makes an iterable class of this package Enumerable over its own iterator.
 * @param conversion The method that gives this class, and so, as in Ruby, the receiver itself.
 */
export function furnish(
  type: { prototype: object },
  name: string,
  conversion: "toA" | "toH" | "toSet",
  methods: Record<string, Method> = {},
): void {
  brand(type, name);
  define(
    type.prototype,
    membersFor(runtime, { each, ...methods }),
    markStandard({
      [ELEMENTS](this: Iterable<unknown>): Pass {
        return new Pass(() => this);
      },
      [conversion](this: object, ...args: unknown[]): unknown {
        const isItself = args.length === 0 && this.constructor === type;
        return isItself ? this : general[conversion].apply(this, args);
      },
    }),
  );
  includeIn(type, Enumerable);
}
