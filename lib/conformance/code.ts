import { inspect } from "../index.js";
import { isArray, isNil, isObject, isPlainObject } from "../values/guards.js";

/** Writes a value for a call in a report. */
export type Speller = (value: unknown) => string;

/** Ruby's notation, but for nil, which a call has to spell as JS does. */
export const inRubyNotation: Speller = (value) => (isNil(value) ? String(value) : inspect(value));

const MOST_DEPTH = 4;

/** Writes values as JS. An object among `elements` goes by its position, since its identity may count. */
export function asCodeBeside(elements: readonly unknown[]): Speller {
  const codeOf = (value: unknown, depth: number): string => {
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value === "bigint") return `${value}n`;
    if (!isObject(value) || depth > MOST_DEPTH) return inRubyNotation(value);
    if (elements.includes(value)) return `elements[${elements.indexOf(value)}]`;
    if (value instanceof Date) return `new Date(${+value})`;
    if (isArray(value)) {
      return `[${Array.from(value, (part) => codeOf(part, depth + 1)).join(", ")}]`;
    }
    if (!isPlainObject(value)) return inspect(value);
    const fields = Object.entries(value).map(
      ([name, field]) =>
        `${/^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name)}: ${codeOf(field, depth + 1)}`,
    );
    return `{ ${fields.join(", ")} }`;
  };
  return (value) => codeOf(value, 0);
}
