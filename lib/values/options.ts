import { wrongType } from "./conversion.js";
import { equals } from "./equality.js";
import { isArray, isNumeric, isPlainObject } from "./guards.js";

// What the options of the oracle and of the conformance kit have in common.

export type OptionRule = [isValid: (value: unknown) => boolean, expected: string];

export const areStrings = (value: unknown): boolean =>
  isArray(value) && value.every((part) => typeof part === "string");

export const TOLERANCE: OptionRule = [
  (value) => typeof value === "number" && value >= 0 && value < 1,
  "a number from 0 up to 1, such as 1e-12,",
];

/** Checks an object of options, and gives those that are set. */
export function checkedOptions(
  owner: string,
  options: unknown,
  rules: Record<string, OptionRule>,
  Refusal: new (message: string) => Error = TypeError,
): object {
  if (!isPlainObject(options)) throw wrongType(options, "an object of options");
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      throw new Refusal(`${owner} has no option ${name}, only ${Object.keys(rules).join(", ")}`);
    }
    const [isValid, expected] = rules[name];
    if (value !== undefined && !isValid(value)) {
      throw new Refusal(wrongType(value, `${expected} as ${name}`).message);
    }
  }
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

/** Whether a value is within a relative `tolerance` of a Float. */
export function isClose(float: number, other: unknown, tolerance: number): boolean {
  if (!isNumeric(other)) return false;
  const gap = Math.abs(float - Number(other));
  if (!Number.isFinite(gap) || tolerance === 0) return equals(float, other);
  return gap <= tolerance * Math.max(Math.abs(float), Math.abs(Number(other)));
}
