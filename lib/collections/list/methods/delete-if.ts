import { listOf } from "../../../algorithms/results.js";
import { blockQuery, type QueryMethod } from "../../../methods/shared/method.js";
import { forEachAnswer } from "../../../pass/for-each-answer.js";
import { type Input, passOf } from "../../../pass/pass.js";
import type { Blockless } from "../../../signatures/blockless.js";
import type { Predicate } from "../../../signatures/flavor.js";
import { type Block, isTruthy } from "../../../values/guards.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import { DELETE_IF, KEEP_IF, REJECT, type Removal, SELECT } from "../../removal.js";
import type { List } from "../list.js";
import { overwrite } from "../storage.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Removes the elements that pass the function from this List, and returns the List. `reject`
     * returns a copy instead.
     * @example
     * List.of(1, 2).deleteIf((n) => n > 1); // => [1]
     */
    deleteIf(): Enumerator<T, Blockless<"test", this>>;
    deleteIf(predicate: Predicate<"eager", T>): this;

    /**
     * Removes the elements that fail the function from this List, and returns the List. `select`
     * returns a copy instead.
     * @example
     * List.of(1, 2).keepIf((n) => n > 1); // => [2]
     */
    keepIf(): Enumerator<T, Blockless<"test", this>>;
    keepIf(predicate: Predicate<"eager", T>): this;

    /**
     * Removes the elements that pass the function from this List. Unlike `deleteIf`, it returns
     * `undefined` if nothing was removed.
     * @example
     * List.of(1, 2).rejectInPlace((n) => n > 1); // => [1]
     */
    rejectInPlace(): Enumerator<T, Blockless<"test", this | undefined>>;
    rejectInPlace(predicate: Predicate<"eager", T>): this | undefined;

    /**
     * Removes the elements that fail the function from this List. Unlike `keepIf`, it returns
     * `undefined` if nothing was removed.
     * @example
     * List.of(1, 2).selectInPlace((n) => n > 1); // => [2]
     */
    selectInPlace(): Enumerator<T, Blockless<"test", this | undefined>>;
    selectInPlace(predicate: Predicate<"eager", T>): this | undefined;

    /**
     * Removes the elements that fail the function from this List. It is another name for
     * `selectInPlace`.
     * @example
     * List.of(1, 2).filterInPlace((n) => n > 1); // => [2]
     */
    filterInPlace(): Enumerator<T, Blockless<"test", this | undefined>>;
    filterInPlace(predicate: Predicate<"eager", T>): this | undefined;
  }
}

/** Closes the gaps as it goes. If the block throws, whatever it has not judged stays. */
export function removeWhere<T>(
  list: List<T>,
  input: Input,
  test: Block,
  removal: Removal,
): unknown {
  const pass = passOf(input);
  let kept = 0;
  let judged = 0;
  pass.ensure = () => {
    if (kept < judged) overwrite(list, listOf(list, Math.min(judged, list.length)), kept);
  };
  return forEachAnswer(pass, test, {
    onAnswer(answer, element) {
      if (isTruthy(answer) !== removal.removesAccepted) {
        if (kept < judged) list[kept] = element as T;
        kept++;
      }
      judged++;
    },
    result: () => (removal.isNilIfUnchanged && kept === judged ? undefined : list),
  });
}

function inPlaceFilter(removal: Removal): QueryMethod {
  return blockQuery((input, test, _, list: List<unknown>) =>
    removeWhere(list, input, test, removal),
  );
}

export const deleteIf = inPlaceFilter(DELETE_IF);
export const keepIf = inPlaceFilter(KEEP_IF);
export const rejectInPlace = inPlaceFilter(REJECT);
export const selectInPlace = inPlaceFilter(SELECT);
