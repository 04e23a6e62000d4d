import { arithmetic, flooredRemainder } from "./arithmetic.js";
import { checkArity, noMethod } from "./conversion.js";
import { isNumeric } from "./guards.js";

type Numeric = number | bigint;

function divideByRuby(name: string, operator: string, args: unknown[]): Numeric {
  const [dividend, divisor] = args;
  const apply = arithmetic(operator);
  if (!apply || !isNumeric(dividend)) throw noMethod(dividend, name);
  return apply(dividend, divisor);
}

/** For these, JS's own operators are exact, and need only be rounded Ruby's way. */
function areOrdinary(dividend: unknown, divisor: unknown): boolean {
  return Number.isSafeInteger(dividend) && Number.isSafeInteger(divisor) && divisor !== 0;
}

/**
 * Divides two numbers and rounds down, as Ruby's integer division does. So -7 divided by 2 is -4.
 * @param dividend The number or bigint to divide.
 * @param divisor The one to divide by.
 * @throws ZeroDivisionError if the divisor is zero.
 * @example
 * div(-7, 2); // => -4
 */
export function div(dividend: number, divisor: number): number;
export function div(dividend: bigint, divisor: bigint): bigint;
export function div(dividend: number | bigint, divisor: number | bigint): number | bigint;
export function div(dividend: Numeric, divisor: Numeric): Numeric {
  checkArity("div", arguments.length, 2, 2);
  if (!areOrdinary(dividend, divisor)) return divideByRuby("div", "div", [dividend, divisor]);
  // Adding zero turns JS's -0 into the one zero that integers have.
  return Math.floor((dividend as number) / (divisor as number)) + 0;
}

/**
 * Returns the remainder of a division, with the sign of the divisor. Unlike JavaScript's `%`, it
 * wraps a negative number around.
 * @param dividend The number or bigint to divide.
 * @param divisor The one to divide by.
 * @throws ZeroDivisionError if the divisor is zero.
 * @example
 * modulo(-1, 5); // => 4
 */
export function modulo(dividend: number, divisor: number): number;
export function modulo(dividend: bigint, divisor: bigint): bigint;
export function modulo(dividend: number | bigint, divisor: number | bigint): number | bigint;
export function modulo(dividend: Numeric, divisor: Numeric): Numeric {
  checkArity("modulo", arguments.length, 2, 2);
  if (!areOrdinary(dividend, divisor)) return divideByRuby("modulo", "%", [dividend, divisor]);
  return flooredRemainder(dividend as number, divisor as number) + 0;
}
