import { type Input, Pass } from "../pass/pass.js";
import { type ArrayView, NO_ITEMS, SOURCE } from "../pass/source.js";
import { type Stage, stage } from "../pass/stage.js";
import { checkArity } from "../values/conversion.js";
import { brief } from "../values/inspect.js";
import { isArray, isSyncGeneratorFunction } from "../values/kinds.js";
import { openMethod, takesNothing } from "./hosts.js";
import { type Collection, ELEMENTS, Nature, natureOf } from "./protocol.js";

/** What a collection of this package holds, whatever a subclass's `each` says. */
export function ownInput(collection: unknown): Input {
  return isArray(collection) ? collection : (collection as Required<Collection>)[ELEMENTS]();
}

/** A collection's elements, as its `each` would give them. */
export function inputOf(collection: unknown, nature: Nature, waits: boolean): Input {
  if (nature === Nature.View) return (collection as ArrayView)[SOURCE];
  if (nature !== Nature.Host) return ownInput(collection);
  const each = (collection as Collection | undefined)?.each;
  // Calling a generator function runs none of it, so that need not wait for the first pull.
  return !waits && isSyncGeneratorFunction(each)
    ? (each.call(collection) as Iterable<unknown>)
    : hostPass(collection, NO_ITEMS, waits);
}

/** The same, where `each` gets arguments. */
export function forwardedInput(
  collection: unknown,
  args: readonly unknown[],
  waits: boolean,
): Input {
  if (natureOf(collection) !== Nature.Host || takesNothing(collection))
    {checkArity("each", args.length, 0, 0);}
  return hostPass(collection, args, waits);
}

function hostPass(host: unknown, args: readonly unknown[], waits: boolean): Pass {
  return new Pass(host, () => openMethod(host, "each", args, waits), true);
}

/** Refuses an endless collection. It waits for one element, because an empty `cycle()` does end. */
export function refusal(name: string, collection: unknown): Stage {
  return stage(undefined, () => {
    throw new RangeError(
      `${name} would never finish on the endless ${brief(collection)}: use lazy() with first(n) or takeWhile`,
    );
  });
}
