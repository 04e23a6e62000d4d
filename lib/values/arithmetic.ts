import { noMethod, toInteger, wrongType } from "./conversion.js";
import { ZeroDivisionError } from "./errors.js";
import { isInteger, isNumeric } from "./guards.js";
import { traced } from "./trace.js";

type Numeric = number | bigint;
type Binary<T> = (left: T, right: T) => T;

function nonZero<T extends Numeric>(divisor: T): T {
  if (divisor == 0) throw traced(new ZeroDivisionError("divided by 0"));
  return divisor;
}

// Ruby's remainder has the sign of the divisor, where JS's has that of the dividend.
function needsWrapping(remainder: Numeric, divisor: Numeric): boolean {
  return remainder != 0 && remainder < 0 !== divisor < 0;
}

export function flooredRemainder(left: number, right: number): number {
  const remainder = left % right;
  return needsWrapping(remainder, right) ? remainder + right : remainder;
}

function floorDivide(left: bigint, right: bigint): bigint {
  return left / nonZero(right) - (needsWrapping(left % right, right) ? 1n : 0n);
}

/** By squaring, because Babel turns `**` into `Math.pow`, which takes no bigint. */
function power(base: bigint, exponent: bigint): bigint {
  // Where the result cannot be held, this throws at once, and not after minutes of work.
  if (abs(base) > 1n) void (1n << (exponent * BigInt(abs(base).toString(2).length - 1)));
  let result = 1n;
  for (const bit of exponent.toString(2)) result *= bit === "1" ? result * base : result;
  return result;
}

function gcd(left: bigint, right: bigint): bigint {
  while (right) [left, right] = [right, left % right];
  return abs(left);
}

function abs(value: bigint): bigint {
  return value < 0 ? -value : value;
}

const ON_INTEGERS: Record<string, Binary<bigint> | undefined> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": floorDivide,
  div: floorDivide,
  "%": (left, right) => left - floorDivide(left, right) * right,
  "**": power,
  "&": (left, right) => left & right,
  "|": (left, right) => left | right,
  "^": (left, right) => left ^ right,
  "<<": (left, right) => left << right,
  ">>": (left, right) => left >> right,
  gcd,
  lcm: (left, right) => left && abs((left / gcd(left, right)) * right),
};

const ON_FLOATS: Record<string, Binary<number> | undefined> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  fdiv: (left, right) => left / right,
  div: (left, right) => {
    const quotient = Math.floor(left / nonZero(right));
    if (!Number.isFinite(quotient)) throw traced(new RangeError(`${quotient} is not an integer`));
    return quotient + 0;
  },
  "%": (left, right) => flooredRemainder(left, nonZero(right)),
  // JS alone makes NaN of a power of one.
  "**": (left, right) =>
    left === 1 || (left === -1 && Math.abs(right) === Infinity) ? 1 : left ** right,
};

/**
 * One of Ruby's numeric operators, for the length of one fold. JS cannot tell `2.0` from `2`, so
 * the operator remembers that its last result was a Float.
 */
export function arithmetic(name: string): ((left: Numeric, right: unknown) => Numeric) | undefined {
  if (name in Object.prototype) return undefined;
  const onIntegers = ON_INTEGERS[name];
  const onFloats = ON_FLOATS[name];
  if (!onIntegers && !onFloats) return undefined;
  const isShift = name === "<<" || name === ">>";
  const roundsAlike = name === "+" || name === "-" || name === "*";
  let isFloat = false;

  return (left, operand) => {
    isFloat ||= !isInteger(left);
    if (isFloat && !onFloats) throw noMethod(left, name);
    const right = isShift ? toInteger(operand) : operand;
    if (!isNumeric(right)) {
      const fix = name === "+" ? " (to add up other values, start from one: sum(zero))" : "";
      throw wrongType(right, `a number after ${left} ${name}${fix}`);
    }
    if (name === "**" && right < 0 && !isFloat && isInteger(right)) nonZero(left);
    isFloat ||= !isInteger(right) || (name === "**" && right < 0);

    const areNumbers = typeof left === "number" && typeof operand === "number";
    if (onIntegers && !isFloat) {
      // Adding zero turns JS's -0 into the one zero that integers have.
      if (areNumbers && onFloats && roundsAlike) return onFloats(left, operand) + 0;
      // Far past the largest number, the exact result would only waste memory.
      if (areNumbers && operand > 1024 && name === "**") return left ** operand + 0;
      if (areNumbers && operand > 1024 && name === "<<") return left && left * Infinity;
      const exact = onIntegers(BigInt(left), BigInt(right));
      return areNumbers ? Number(exact) : exact;
    }
    if (!onFloats) throw wrongType(right, `an integer after ${left} ${name}`);
    isFloat = name !== "div";
    return onFloats(Number(left), Number(right));
  };
}
