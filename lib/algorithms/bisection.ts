import { wrongType } from "../values/conversion.js";
import { isNumeric } from "../values/guards.js";

// Where the block of a binary search says that the target lies.
export const HERE = 0;
export const HERE_OR_BELOW = 1;
const BELOW = 2;
export const ABOVE = 3;

export function directionOf(given: unknown): number {
  const answer = given ?? false;
  if (typeof answer === "boolean") return answer ? HERE_OR_BELOW : ABOVE;
  if (!isNumeric(answer)) throw wrongType(answer, "a number or a boolean");
  return answer == 0 ? HERE : answer < 0 ? BELOW : ABOVE;
}
