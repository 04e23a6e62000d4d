import { types } from "node:util";
import { Enumerable, Enumerator, Lazy, Range } from "ruby-enumerable";
import { AsyncEnumerable, AsyncEnumerator } from "ruby-enumerable/async";

/** Ruby's exceptions that have no class of their own here. */
const ERROR_NAMES = {
  RuntimeError: "Error",
  FloatDomainError: "RangeError",
};

/** The notation of an example's expected value. It does not use the library's own `inspect`. */
export function show(value) {
  if (value == null) return "nil";
  if (typeof value === "string") {
    return value.startsWith("\ue000") ? value.slice(1) : JSON.stringify(value);
  }
  if (typeof value === "symbol") return `"_${value.description.split(".").pop()}"`;
  if (typeof value !== "object") return String(value);
  if (types.isNativeError(value)) return `raises ${ERROR_NAMES[value.name] ?? value.name}`;
  if (types.isDate(value)) return value.toISOString();
  if (types.isRegExp(value)) return String(value);
  if (value.bag) return "#<Bag>";
  if (types.isUint8Array(value)) return `b[${value.join(", ")}]`;
  if (Array.isArray(value)) return `[${Array.from(value, show).join(", ")}]`;
  if (types.isSet(value)) return `Set[${Array.from(value, show).join(", ")}]`;
  if (types.isMap(value)) return showPairs([...value]);
  if (value instanceof Lazy) return show(value.first(50));
  if (value instanceof Enumerator || value instanceof AsyncEnumerator) return "#<Enumerator>";
  if (value instanceof Range) return value.inspect();
  if (value instanceof Enumerable || value instanceof AsyncEnumerable) return "#<Bag>";
  return value.inspect ? value.inspect() : showPairs(Object.entries(value));
}

function showPairs(pairs) {
  return `{${pairs.map(([key, value]) => `${show(key)} => ${show(value)}`).join(", ")}}`;
}
