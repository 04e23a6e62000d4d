import { checkLength, LONGEST } from "../algorithms/lengths.js";
import { Role } from "../methods/shared/arguments.js";
import { type Arguments, MethodKind, type QueryMethod, sizeOf } from "../methods/shared/method.js";
import { type Block, isNumeric, isPlainArray } from "../values/guards.js";
import { isWrapperOrEnumerator, sourcesOf } from "./made-from.js";
import { callOf, hasStandardEach } from "./protocol.js";

/** Whether a collection's size is sure to be its count. A user's size may mean anything, and a block may throw. */
function isCounted(collection: unknown): boolean {
  if (!hasStandardEach(collection)) return isPlainArray(collection) || isNumeric(collection);
  if (!isWrapperOrEnumerator(collection)) return true;
  const call = callOf(collection);
  const isProduct =
    call?.method.kind === MethodKind.Origin && call.method.takes.role === Role.Sources;
  return (
    call?.block === undefined && (isProduct ? call.args : sourcesOf(collection)).every(isCounted)
  );
}

/** Refuses a query whose List is known to be too long, before any element is made. */
export function refuseTooLong(
  { resultLength }: QueryMethod,
  receiver: unknown,
  args: Arguments,
  block: Block | undefined,
): void {
  if (resultLength === undefined || block !== undefined) return;
  // Most calls of `first(n)` end here.
  if (resultLength(Infinity, args) <= LONGEST || !isCounted(receiver)) return;
  const length = resultLength(sizeOf(receiver) ?? 0, args);
  // An endless receiver has a message of its own.
  if (length !== Infinity) checkLength(length);
}
