import { product } from "../algorithms/combining.js";
import { SKIP } from "../algorithms/step.js";
import { Cursor } from "../engine/cursor.js";
import { dispatch, takeBlock } from "../engine/dispatch.js";
import { generating } from "../engine/generators.js";
import { Invocation } from "../engine/invocation.js";
import { INVOCATION } from "../engine/protocol.js";
import { enumeratorMembers } from "../engine/prototypes.js";
import type { ElementsOf, NoGenerator, Source, Tuple } from "../signatures/common.js";
import type { EnumeratorMethods } from "../signatures/enumerating.js";
import { checkArity, toBlock } from "../values/conversion.js";
import { brand, define } from "../values/members.js";
import { Enumerable } from "./enumerable.js";
import { enumeratorFastPaths } from "./fast-paths.js";
import { produced } from "./loop.js";
import { runtime } from "./runtime.js";

const CURSOR = Symbol();

// Made on demand: most enumerators are never stepped by hand.
function cursorOf(enumerator: InstanceType<typeof EnumeratorClass>): Cursor {
  return (enumerator[CURSOR] ??= new Cursor(enumerator[INVOCATION]));
}

const EnumeratorClass = class Enumerator extends (Enumerable as new () => object) {
  readonly [INVOCATION]: Invocation;
  [CURSOR]: Cursor | undefined = undefined;

  constructor(generator: unknown, size?: unknown) {
    super();
    const invocation =
      generator instanceof Invocation ? generator : generating(runtime, generator, size);
    invocation.enumerator = this;
    this[INVOCATION] = invocation;
  }

  static produce(...args: unknown[]): Enumerator {
    const next = toBlock(takeBlock(args), "Enumerator.produce");
    checkArity("Enumerator.produce", args.length, 0, 1);
    return new Enumerator(generating(runtime, () => produced(args, next), Infinity, "Producer"));
  }

  static product(...sources: unknown[]): unknown {
    const block = takeBlock(sources, product.isArgument);
    return dispatch(runtime, "product", product, undefined, sources, block);
  }

  next(): unknown {
    const cursor = cursorOf(this);
    const { ready, at } = cursor;
    if (at >= ready.length) return cursor.next();
    cursor.at = at + 1;
    return ready[at];
  }

  peek(): unknown {
    return this.#lookAhead().lookahead;
  }

  nextValues(): unknown[] {
    const cursor = this.#lookAhead();
    return cursor.valuesOf(cursor.take());
  }

  peekValues(): unknown[] {
    const cursor = this.#lookAhead();
    return cursor.valuesOf(cursor.lookahead);
  }

  feed(answer: unknown): void {
    cursorOf(this).feed(answer);
  }

  rewind(): this {
    cursorOf(this).reset();
    cursorOf(this).rewindReceiver();
    return this;
  }

  #lookAhead(): Cursor {
    const cursor = cursorOf(this);
    if (cursor.lookahead !== SKIP) return cursor;
    try {
      cursor.receive(cursor.pull());
    } catch (error) {
      cursor.fail(error);
    }
    return cursor;
  }
};

define(EnumeratorClass.prototype, ...enumeratorMembers(runtime), enumeratorFastPaths);
brand(EnumeratorClass, "Enumerator");

/**
 * A method call that is waiting for its block. It is Enumerable over what that method yields, and
 * can also be stepped by hand. `R` is what the method gives once it has the block.
 * @example
 * const letters = from(["a", "b"]).map();
 * letters.withIndex(1, (letter, n) => letter.repeat(n)); // => ["a", "bb"]
 * letters.next(); // => "a"
 */
export interface Enumerator<out T, out R = unknown> extends EnumeratorMethods<T, R, "eager"> {
  [Symbol.iterator](): Iterator<T, unknown, unknown>;
}

export interface EnumeratorConstructor {
  /**
   * Makes an Enumerator of a generator function. The block's answer is the value of each `yield`.
   * @example
   * const coin = new Enumerator(function* () {
   *   yield "heads";
   *   yield "tails";
   * }, 2);
   * [coin.size, coin.toA()]; // => [2, ["heads", "tails"]]
   */
  new <T, R = unknown>(
    generator: () => Iterator<T, R, never>,
    size?: number | null | (() => number | null | undefined),
  ): Enumerator<T, R>;

  readonly prototype: Enumerator<unknown>;

  /**
   * Makes each element from the one before, until the block throws `StopIteration`. Without an
   * initial value, the first element is made from `undefined`.
   * @example
   * Enumerator.produce(1, (n) => n * 3).first(4); // => [1, 3, 9, 27]
   */
  produce<T>(initial: T, next: (previous: T) => T): Enumerator<T>;
  produce<T>(next: (previous: T | undefined) => T): Enumerator<T>;

  /**
   * Every way to take one element from each source, with the last source moving fastest.
   * @example
   * Enumerator.product([1, 2], "ab").toA(); // => [[1, "a"], [1, "b"], [2, "a"], [2, "b"]]
   */
  product<A extends Source<"eager">, B extends Source<"eager">, Returned>(
    first: A,
    second: B,
    block: ((row: Tuple<ElementsOf<[A, B]>>) => Returned) & NoGenerator<Returned>,
  ): undefined;
  product<
    A extends Source<"eager">,
    B extends Source<"eager">,
    C extends Source<"eager">,
    Returned,
  >(
    first: A,
    second: B,
    third: C,
    block: ((row: Tuple<ElementsOf<[A, B, C]>>) => Returned) & NoGenerator<Returned>,
  ): undefined;
  product<Given extends Source<"eager">[]>(...sources: Given): Enumerator<Tuple<ElementsOf<Given>>>;
}

export const Enumerator = EnumeratorClass as unknown as EnumeratorConstructor;
