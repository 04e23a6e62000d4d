import { type Input, Pass } from "../pass/pass.js";
import { ArrayWrapper, NO_ITEMS, SOURCE } from "../pass/source.js";
import { type Stage, stage } from "../pass/stage.js";
import { checkArity } from "../values/conversion.js";
import { isArray, isSyncGeneratorFunction } from "../values/guards.js";
import { brief } from "../values/inspect.js";
import { traced } from "../values/trace.js";
import type { Call } from "./call.js";
import { openMethod, takesNothing } from "./hosts.js";
import {
  CALL,
  type Collection,
  ELEMENTS,
  isEndless,
  ReceiverKind,
  receiverKindByEach,
  receiverKindOf,
} from "./protocol.js";

/** What a collection of this package holds, whatever a subclass's `each` says. */
export function ownInput(collection: unknown): Input {
  if (isArray(collection)) return collection;
  return collection instanceof ArrayWrapper
    ? collection[SOURCE]
    : (collection as Required<Collection>)[ELEMENTS]();
}

/** A collection's elements where they need no pass: in an array, or in a generator, none of which runs yet. */
export function readyInput(collection: unknown): Iterable<unknown> | undefined {
  const each = (collection as Collection | undefined)?.each;
  const receiverKind = receiverKindByEach(each);
  if (receiverKind === ReceiverKind.ArrayWrapper) return (collection as ArrayWrapper)[SOURCE];
  if (receiverKind !== ReceiverKind.Host) return isArray(collection) ? collection : undefined;
  return isSyncGeneratorFunction(each) ? (each.call(collection) as Iterable<unknown>) : undefined;
}

/** A pass over a collection's elements, as its `each` would give them for these arguments. */
export function passOver(collection: unknown, isAsync: boolean, args = NO_ITEMS): Pass {
  const isHost = receiverKindOf(collection) === ReceiverKind.Host;
  if (args.length > 0 && (!isHost || takesNothing(collection))) {
    checkArity("each", args.length, 0, 0);
  }
  return isHost
    ? new Pass(collection, () => openMethod(collection, "each", args, isAsync), true)
    : (collection as Required<Collection>)[ELEMENTS]();
}

/** The call that a receiver stands for, if it is an enumerator whose `each` is not a subclass's. */
export function innerCallOf(receiver: unknown, kind: ReceiverKind): Call | undefined {
  return kind === ReceiverKind.Enumerator ? (receiver as Collection)[CALL] : undefined;
}

export function isEndlessReceiver(receiver: unknown, inner: Call | undefined): boolean {
  return inner === undefined ? isEndless(receiver) : inner.isEndless();
}

/** Makes a pass refuse an endless receiver. It waits for one element, because an empty `cycle()` does end. */
export function refuseEndless(
  pass: Pass,
  name: string,
  receiver: unknown,
  inner: Call | undefined,
): Pass {
  return isEndlessReceiver(receiver, inner) ? pass.through(refusingStage(name, receiver)) : pass;
}

function refusingStage(name: string, receiver: unknown): Stage {
  return stage(undefined, () => {
    throw traced(
      new RangeError(
        `${name} would never finish on the endless ${brief(receiver)}: use lazy() with first(n) or takeWhile`,
      ),
    );
  });
}
