import { checkLength, LONGEST } from "../algorithms/lengths.js";
import { Role } from "../methods/shared/arguments.js";
import { type Arguments, MethodKind, type QueryMethod, sizeOf } from "../methods/shared/method.js";
import { SOURCE } from "../pass/source.js";
import { isNumeric, isPlainArray } from "../values/guards.js";
import type { Call } from "./call.js";
import {
  callOf,
  type Collection,
  hasStandardEach,
  ReceiverKind,
  receiverKindOf,
} from "./protocol.js";

/** Whether a collection's size is sure to be its count. A user's size may mean anything, and a block may throw. */
function isCounted(collection: unknown): boolean {
  if (receiverKindOf(collection) === ReceiverKind.ArrayWrapper) return true;
  if (!hasStandardEach(collection)) return isPlainArray(collection) || isNumeric(collection);
  const call = callOf(collection);
  if (call !== undefined) return isCountedCall(call);
  const source = (collection as Collection)[SOURCE];
  return source === undefined || isCounted(source);
}

function isCountedCall({ block, method, inner, receiver, args }: Call): boolean {
  const hasSources = method.takes.role === Role.Sources;
  if (block !== undefined || (hasSources && !args.every(isCounted))) return false;
  const isProduct = hasSources && method.kind === MethodKind.Origin;
  return isProduct || (inner === undefined ? isCounted(receiver) : isCountedCall(inner));
}

/** Refuses a query whose List is known to be too long, before any element is made. */
export function refuseTooLong(
  { resultLength }: QueryMethod,
  receiver: unknown,
  inner: Call | undefined,
  args: Arguments,
): void {
  // Most calls of `first(n)` end here.
  if (resultLength === undefined || resultLength(Infinity, args) <= LONGEST) return;
  if (!(inner === undefined ? isCounted(receiver) : isCountedCall(inner))) return;
  const length = resultLength(
    (inner === undefined ? sizeOf(receiver) : inner.method.size(inner)) ?? 0,
    args,
  );
  // An endless receiver has a message of its own.
  if (length !== Infinity) checkLength(length);
}
