import { classNameOf, tagOf } from "../../values/guards.js";
import { type Node, node, type Trait } from "./tree.js";

// The engine's own errors differ only in their text. These are V8's and JavaScriptCore's.

/** Slips that no Ruby could make. */
const SLIP = new RegExp(
  [
    / is not a (function|constructor)\b/,
    /^Assignment to constant variable|^Cannot access .* before initialization/,
    /cannot be invoked without 'new'|^Cannot call a class constructor/,
    /private (member|field|method)|which has only a getter|^Cannot create property /,
    /incompatible receiver|^Illegal invocation|^Receiver must be |^Right-hand side of |^Cannot use 'in' /,
    /^Maximum call stack size exceeded|^[Rr]educe(Right)? of empty array/,
  ]
    .map(({ source }) => source)
    .join("|"),
);
const USES_NIL =
  /^Cannot ((read|set) propert\w+ .*(undefined|null)|destructure )|^(undefined|null|object null) is not (iterable|an object)/;
const WRITES_TO_FROZEN =
  /read ?only property|not extensible|^(Cannot|Unable to) (delete|redefine) property/;
/** V8 names the variable of a `for…of`, and not its value. `from` shows that. */
const ITERATES_NIL = / is not (async )?iterable|^expected an iterable\b.*, got nil$/;

export function isError(value: unknown): value is Error {
  return value instanceof Error || tagOf(value) === "Error";
}

/** The node of an error of the port's, without its fields. */
export function errorNode(error: Error): Node {
  const className = classNameOf(error);
  const text = /^(Type|Range|Reference)Error$/.test(className) ? String(error.message) : "";
  const engines = (...traits: Trait[]): Node => node("engine error", className, traits);
  if (SLIP.test(text)) return engines();
  if (USES_NIL.test(text)) return engines("call on nil");
  if (WRITES_TO_FROZEN.test(text)) return engines("frozen");
  return node("error", className, ITERATES_NIL.test(text) ? ["iterates nil"] : []);
}
