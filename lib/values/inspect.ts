import {
  classNameOf,
  isArray,
  isDate,
  isFunction,
  isNil,
  isObject,
  isRegExp,
  isSet,
  isTable,
  isTypedArray,
  pairsOf,
  respondsTo,
} from "./guards.js";
import { textOf } from "./library.js";
import { checkDepth } from "./nesting.js";

const BRIEF_VALUES = 12;
const BRIEF_LENGTH = 160;

// Module state, because a value's own `inspect` method calls back in.
const ancestors = new Set<object>();
let valuesLeft = Infinity;

/**
 * Formats any value as readable text, in the notation of the results on these pages: `nil` is
 * `undefined` or `null`, and `{"a" => 1}` is a Hash or a plain object.
 * @param value Any value. If it has an `inspect` method, that is asked.
 * @example
 * console.log(inspect([1, null, { a: range(1, 3) }])); // prints [1, nil, {"a" => 1..3}]
 */
export function inspect(value: unknown): string {
  valuesLeft--;
  if (isNil(value)) return "nil";
  if (typeof value === "string") return quote(value);
  if (typeof value === "number") return numeral(value);
  if (typeof value === "symbol") return `:${value.description ?? ""}`;
  if (isFunction(value)) return value.name || "#<Proc>";
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- only booleans and bigints are left
  if (!isObject(value)) return String(value);
  if (valuesLeft < 0 || ancestors.has(value)) {
    return isArray(value) ? "[...]" : isSet(value) ? "Set[...]" : isTable(value) ? "{...}" : "...";
  }
  checkDepth(ancestors.size);
  ancestors.add(value);
  try {
    return inspectObject(value);
  } finally {
    ancestors.delete(value);
  }
}

/** `inspect`, cut short for a message or the console. */
export function brief(value: unknown): string {
  const outer = valuesLeft;
  valuesLeft = BRIEF_VALUES;
  try {
    const text = inspect(value);
    return text.length > BRIEF_LENGTH ? `${text.slice(0, BRIEF_LENGTH)}...` : text;
  } finally {
    valuesLeft = outer;
  }
}

export const NODE_INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** Members that make `console.log` and `String` show an object through its `inspect` method. */
export const printing = {
  [NODE_INSPECT](): string {
    return brief(this);
  },
  toString(): string {
    return inspect(this);
  },
};

function inspectObject(value: object): string {
  if (respondsTo(value, "inspect")) return String(value.inspect());
  if (isArray(value)) return `[${listed(value, inspect)}]`;
  if (isSet(value)) return `Set[${listed(value, inspect)}]`;
  if (isTable(value)) return `{${listed(pairsOf(value), inspectPair)}}`;
  if (isRegExp(value)) return String(value);
  if (isDate(value)) return timestamp(value);
  if (value instanceof Error) return `#<${value.name}: ${value.message}>`;
  const content = isTypedArray(value) ? `[${listed(value, inspect)}]` : summaryOf(value);
  return `#<${classNameOf(value)}${content === undefined ? "" : `: ${content}`}>`;
}

/** What tells a library value from another. An invalid date has no text in JSON, only a NaN. */
function summaryOf(value: object): string | undefined {
  const text = textOf(value);
  const isInvalid =
    text === undefined && respondsTo(value, "toJSON") && Number.isNaN(value.valueOf());
  return isInvalid ? "invalid" : text;
}

function inspectPair(pair: [unknown, unknown]): string {
  return `${inspect(pair[0])} => ${inspect(pair[1])}`;
}

function listed<T>(items: Iterable<T>, show: (item: T) => string): string {
  const shown: string[] = [];
  for (const item of items) {
    if (valuesLeft <= 0) return [...shown, "..."].join(", ");
    shown.push(show(item));
  }
  return shown.join(", ");
}

function quote(text: string): string {
  const escaped = text.replace(/["\\]|#(?=[{$@])|[\p{Cc}\p{Cs}\u2028\u2029]/gu, (character) => {
    const letter = '"\\#abtnvfre'['"\\#\x07\b\t\n\v\f\r\x1b'.indexOf(character)];
    const code = character.charCodeAt(0).toString(16).toUpperCase();
    return `\\${letter ?? `u${code.padStart(4, "0")}`}`;
  });
  return `"${escaped}"`;
}

function numeral(value: number): string {
  if (Number.isInteger(value)) return String(BigInt(value));
  if (!(Math.abs(value) < 1e-4)) return String(value);
  return value
    .toExponential()
    .replace(/^(-?\d)e/, "$1.0e")
    .replace(/-(\d)$/, "-0$1");
}

function timestamp(date: Date): string {
  if (Number.isNaN(+date)) return String(date);
  return date
    .toISOString()
    .replace("T", " ")
    .replace(/(\.000|0*)Z/, " UTC");
}
