import { classNameOf, isArray, propertyOf, tagOf } from "../values/guards.js";

// When an exception of Ruby's and an error of the port's are the same failure.

/** Ruby's classes that the package throws under another name. */
const ERROR_NAMES: Record<string, string | undefined> = {
  RuntimeError: "Error",
  StandardError: "Error",
  FrozenError: "Error",
  FloatDomainError: "RangeError",
};

// The engine's own TypeErrors differ only in their text. These are V8's and JavaScriptCore's.
const CALLS_NO_FUNCTION = / is not a (function|constructor)\b/;
const READS_NIL =
  /^Cannot (read propert\w+ .*(undefined|null)|destructure )|^(undefined|null|object null) is not (iterable|an object)/;
const WRITES_TO_NIL = /^Cannot set propert\w+ .*(undefined|null)/;
const WRITES_TO_FROZEN =
  /read ?only property|not extensible|^(Cannot|Unable to) (delete|redefine) property/;

export function isError(value: unknown): value is Error {
  return value instanceof Error || tagOf(value) === "Error";
}

export function backtraceOf(error: Error): string[] {
  const backtrace = propertyOf(error, "backtrace");
  return isArray(backtrace) ? backtrace.map(String) : [];
}

/** Whether the snippet itself has a syntax error, so that none of it ran. */
export function isUnparsed(ruby: Error): boolean {
  const hasRun = backtraceOf(ruby).some((frame) => /^\(ruby\.eval\):\d+:in /.test(frame));
  return ruby.name === "SyntaxError" && ruby.message.includes("(ruby.eval)") && !hasRun;
}

/** A class of the port's need not set its `name`, nor have Ruby's modules in it. */
function isSameClass(ruby: Error, port: Error): boolean {
  const names = [classNameOf(port), ...(port.name === "Error" ? [] : [port.name])];
  return [ruby.name, ruby.name.split("::").at(-1), ERROR_NAMES[ruby.name]].some((name) =>
    names.includes(name ?? ""),
  );
}

export function isSameFailure(ruby: Error, port: Error, isCallOnNil: boolean): boolean {
  const engineText = port.name === "TypeError" ? port.message : "";
  if (isUnparsed(ruby) || CALLS_NO_FUNCTION.test(engineText)) return false;
  if (READS_NIL.test(engineText)) return isCallOnNil;
  if (isCallOnNil && WRITES_TO_NIL.test(engineText)) return true;
  if (ruby.name === "FrozenError" && WRITES_TO_FROZEN.test(engineText)) return true;
  return isSameClass(ruby, port);
}
