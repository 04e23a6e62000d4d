import { type Call, isCall } from "../../calls/call.js";
import { rewindReceiver, type SteppingBodies } from "../../calls/cursor.js";
import { dispatch } from "../../calls/dispatch.js";
import { generatorCall } from "../../calls/generators.js";
import { allSourcesOf, readersIn } from "../../calls/made-from.js";
import { CALL } from "../../calls/protocol.js";
import { enumeratorMembers } from "../../calls/prototypes.js";
import { takeBlock } from "../../methods/shared/arguments.js";
import type { ElementsOf, GivenSize, NoGenerator, Source, Tuple } from "../../signatures/common.js";
import { checkArity, toBlock } from "../../values/conversion.js";
import { ArgumentError } from "../../values/errors.js";
import { isPlainObject, keysOf, respondsTo } from "../../values/guards.js";
import { brief } from "../../values/inspect.js";
import { UNSET } from "../../values/markers.js";
import { brand, define } from "../../values/members.js";
import { Enumerable } from "../enumerable/enumerable.js";
import { runtime } from "../runtime.js";
import { SyncCursor } from "./cursor.js";
import { produced } from "./loop.js";
import { productOfSources } from "./product.js";
import type { EnumeratorMethods } from "./signatures.js";

const CURSOR = Symbol();

// Made on demand: most enumerators are never stepped by hand.
function cursorOf(enumerator: InstanceType<typeof EnumeratorClass>): SyncCursor {
  enumerator[CURSOR] ??= new SyncCursor(enumerator);
  return enumerator[CURSOR];
}

/** Takes `{ size }` off the arguments of `produce`. Alone, such an object is the initial value. */
function takeSize(args: unknown[]): unknown {
  const options = args[1];
  if (!isPlainObject(options)) return Infinity;
  if (keysOf(options).some((key) => key !== "size")) {
    throw new ArgumentError(`expected { size }, got ${brief(options)}`);
  }
  args.splice(1, 1);
  return "size" in options ? options.size : Infinity;
}

const EnumeratorClass = class Enumerator
  extends (Enumerable as new () => object)
  implements SteppingBodies
{
  readonly [CALL]: Call;
  [CURSOR]: SyncCursor | undefined = undefined;

  constructor(generator: unknown, size?: unknown) {
    super();
    const call = isCall(generator) ? generator : generatorCall(runtime, generator, size);
    call.enumerator = this;
    this[CALL] = call;
  }

  static produce(...args: unknown[]): Enumerator {
    const next = toBlock(takeBlock(args), "Enumerator.produce");
    const size = takeSize(args);
    checkArity("Enumerator.produce", args.length, 0, 1);
    return new Enumerator(generatorCall(runtime, () => produced(args, next), size, "Producer"));
  }

  static product(...sources: unknown[]): unknown {
    const block = takeBlock(sources, productOfSources.takes);
    const rewindable = sources.filter((source) => respondsTo(source, "rewind")).reverse();
    const factors = { rewind: () => rewindable.forEach((source) => source.rewind()) };
    return dispatch(runtime, "product", productOfSources, factors, sources, block);
  }

  next(): unknown {
    return cursorOf(this).next();
  }

  peek(): unknown {
    return cursorOf(this).peek();
  }

  nextValues(): unknown[] {
    const cursor = cursorOf(this);
    return cursor.valuesOf(cursor.next());
  }

  peekValues(): unknown[] {
    const cursor = cursorOf(this);
    return cursor.valuesOf(cursor.peek());
  }

  feed(answer: unknown): void {
    cursorOf(this).feed(answer);
  }

  rewind(): this {
    cursorOf(this).reset(UNSET)?.return();
    rewindReceiver(this[CALL]);
    return this;
  }

  [Symbol.dispose ?? Symbol.for("Symbol.dispose")](): void {
    try {
      cursorOf(this).reset(undefined)?.return();
    } finally {
      for (const reader of readersIn(allSourcesOf([this]))) reader.close?.();
    }
  }
};

define(EnumeratorClass.prototype, ...enumeratorMembers(runtime));
brand(EnumeratorClass, "Enumerator");

/**
 * Steps through a sequence on demand, with `next` and `peek`. Most methods return one if you leave
 * out their function. It has all of Enumerable's methods, and remembers its own, so
 * `map().withIndex(f)` maps. `R` is what that method returns.
 * @example
 * const letters = from(["a", "b"]).map();
 * letters.withIndex(1, (letter, n) => letter.repeat(n)); // => ["a", "bb"]
 * letters.next(); // => "a"
 */
export interface Enumerator<out T, out R = unknown> extends EnumeratorMethods<T, R, "eager"> {
  [Symbol.iterator](): Iterator<T, unknown, unknown>;
  /** Ends the pass that `next` has under way, and closes every iterator that this was made from. */
  [Symbol.dispose](): void;
}

export interface EnumeratorConstructor {
  /**
   * Creates an Enumerator from a generator function. Inside it, `yield` evaluates to what the
   * caller's function returned for that element.
   * @param generator Yields the elements. It is called again for each pass.
   * @param size The number of elements, or a function that returns it, if you know it.
   * @example
   * const coin = new Enumerator(function* () {
   *   yield "heads";
   *   yield "tails";
   * }, 2);
   * [coin.size, coin.toA()]; // => [2, ["heads", "tails"]]
   */
  new <T, R = unknown>(generator: () => Iterator<T, R, never>, size?: GivenSize): Enumerator<T, R>;

  readonly prototype: Enumerator<unknown>;

  /**
   * Generates an endless sequence, in which each element is computed from the one before. Throw
   * `StopIteration` to end it.
   * @param initial The first element. Without it, the first is computed from `undefined`.
   * @param options `{ size }`, if the sequence has a known length.
   * @param next Gets an element, and returns the following one.
   * @example
   * Enumerator.produce(1, (n) => n * 3).first(4); // => [1, 3, 9, 27]
   */
  produce<T>(initial: T, next: (previous: T) => T): Enumerator<T>;
  produce<T>(initial: T, options: { size?: GivenSize }, next: (previous: T) => T): Enumerator<T>;
  produce<T>(next: (previous: T | undefined) => T): Enumerator<T>;

  /**
   * Enumerates the Cartesian product: every way to take one element from each source. The last
   * source changes fastest.
   * @param sources Anything that `from` takes. A function after them is called with each row.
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
