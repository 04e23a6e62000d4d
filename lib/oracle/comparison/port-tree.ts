import { Enumerable, Range } from "../../index.js";
import {
  classNameOf,
  isArray,
  isBuiltIn,
  isDate,
  isFunction,
  isMap,
  isObject,
  isPending,
  isPlainObject,
  isRegExp,
  isSet,
  isTypedArray,
  keysOf,
  propertyOf,
  respondsTo,
  tagOf,
} from "../../values/guards.js";
import { brief } from "../../values/inspect.js";
import { libraryEquality, textOf } from "../../values/library.js";
import { isStandard } from "../../values/members.js";
import { DEPTH_LIMIT } from "../../values/nesting.js";
import { errorNode, isError } from "./port-errors.js";
import { Handle } from "../handles.js";
import { finiteElements, symbolName } from "../wire.js";
import { type Field, type Node, node, primitiveNode, timeNode } from "./tree.js";

/** The engine's classes that keep their state where no field shows it. */
const HIDDEN_STATE = /^(Weak\w+|\w*ArrayBuffer|DataView|Number|Boolean|BigInt|Symbol)$/;

const unreadable = (reason: string): Node => node("unreadable", `the port's ${reason}`);
const nameOf = (key: string | symbol): string =>
  typeof key === "string" ? key : (symbolName(key) ?? key.description ?? "");

/** Whether an object is of a class that the port has written, and not of JS's or this package's. */
function isPortsOwn(value: object): boolean {
  const type: unknown = value.constructor;
  if (isPlainObject(value) || !isFunction(type) || isBuiltIn(type)) return false;
  const prototype = Object.getPrototypeOf(value) as object;
  const isPackages = ["each", "map"].some(
    (name) => Object.hasOwn(prototype, name) && isStandard(propertyOf(prototype, name)),
  );
  return (
    !(isPackages && isStandard(propertyOf(value, "each"))) && !tagOf(value).endsWith("Iterator")
  );
}

/** A node without its parts. */
function shellOf(value: object): Node {
  if (value instanceof Handle) return node("handle", value.inspect());
  if (isError(value)) return errorNode(value);
  if (isDate(value)) return timeNode(value);
  if (isRegExp(value)) return node("regexp", `/${value.source}/${value.flags}`);
  if (value instanceof Range) return node("range", value.excludeEnd ? "..." : "..");
  if (isArray(value)) return node("array");
  if (isSet(value) || isMap(value)) {
    const isClash = [...value.keys()].some(
      (key) => typeof key === "symbol" && value.has(nameOf(key)),
    );
    return isClash
      ? unreadable(`${brief(value)} has two keys that would become one`)
      : node(isSet(value) ? "set" : "hash");
  }
  if (value instanceof Enumerable) return node("iterable");
  if (libraryEquality(value)) return node("library", textOf(value));
  if (respondsTo(value, Symbol.iterator)) return node("iterable", "", ["only iterable"]);
  const className = classNameOf(value);
  if (tagOf(value) === "Promise" || (isPending(value) && keysOf(value).length === 0)) {
    return unreadable(`${className} is a promise: await it in an async port`);
  }
  if (Symbol.asyncIterator in value) {
    return unreadable(`${className} is async: await its elements, with fromAsync(…).toA()`);
  }
  if (HIDDEN_STATE.test(tagOf(value))) {
    return unreadable(`${className} hides its state: give that as data`);
  }
  return node("record", "", isPlainObject(value) ? ["plain"] : []);
}

/** Every own enumerable key, but for those that the node's kind has used. */
function fieldKeysOf(value: object, { kind }: Node): (string | symbol)[] {
  if (kind === "library" || kind === "unreadable") return [];
  const keys = keysOf(value);
  if (isError(value)) return ["message", ...keys.filter((key) => key !== "message")];
  if (isArray(value) || isTypedArray(value)) {
    return keys.filter(
      (key) => typeof key === "symbol" || !(/^(0|[1-9]\d*)$/.test(key) && +key < value.length),
    );
  }
  const isPackages = (key: string | symbol): boolean =>
    typeof key === "symbol"
      ? !key.description
      : kind === "range" && ["begin", "end", "excludeEnd"].includes(key);
  return value instanceof Enumerable ? keys.filter((key) => !isPackages(key)) : keys;
}

/** What the port's own code threw while its lazy answer was read. Any other error is the comparison's. */
export class PortRaised extends Error {}

/** Makes trees of a port's values. That runs whatever is lazy in them. */
export class PortReader {
  readonly #made = new Map<object, Node>();
  readonly #isIgnored: (name: string) => boolean;

  constructor(isIgnored: (name: string) => boolean) {
    this.#isIgnored = isIgnored;
  }

  /** @throws PortRaised, with the port's error as its cause. */
  read(value: unknown, depth = 0): Node {
    if (typeof value === "symbol") return node("symbol", nameOf(value));
    if (isFunction(value)) return node("function", brief(value));
    if (!isObject(value)) return primitiveNode(value as undefined);
    const known = this.#made.get(value);
    if (known) return known;
    if (depth > DEPTH_LIMIT) {
      throw new TypeError(
        `cannot compare the port's value: it is nested deeper than the limit of ${DEPTH_LIMIT} levels`,
      );
    }
    const made = shellOf(value);
    // It is noted before it is filled, because it may hold itself.
    this.#made.set(value, made);
    const contents = contentsOf(value, made);
    if (!contents) {
      return Object.assign(made, unreadable(`${brief(value)} is endless: take its first(n)`));
    }
    for (let at = 0; at < contents.length; at++) {
      made.items.push(at in contents ? this.read(contents[at], depth + 1) : node("hole"));
    }
    made.fields = fieldKeysOf(value, made).map((key) => this.#field(value, key, depth));
    if (isPortsOwn(value) || isError(value)) this.#addClass(made, value, depth);
    // What is lazy in a record raises now, as it does in Ruby's.
    for (const { name } of made.kind === "record" ? made.fields : []) {
      const own = Object.getOwnPropertyDescriptor(value, name);
      if (!this.#isIgnored(name)) this.read(own?.value, depth + 1);
    }
    return made;
  }

  /** Reads a value whose failure is no answer of the port's, such as a getter or a local. */
  readAside(get: () => unknown, depth = 0): Node {
    let value: unknown;
    try {
      value = get();
    } catch (error) {
      return unreadable(`getter throws ${String(error)}`);
    }
    try {
      return this.read(value, depth);
    } catch (error) {
      if (!(error instanceof PortRaised)) throw error;
      this.#made.clear();
      return unreadable(`value throws ${String(error.cause)} when it is read`);
    }
  }

  #field(owner: object, key: string | symbol, depth: number): Field {
    let value: Node | undefined;
    return {
      name: nameOf(key),
      role: "member",
      value: () => (value ??= this.readAside(() => propertyOf(owner, key), depth + 1)),
    };
  }

  #addClass(made: Node, instance: object, depth: number): void {
    if (!isError(instance)) made.className = instance.constructor.name;
    made.traits.push("instance");
    made.getter = (name) => {
      const isHidden = name in instance && !made.fields.some((field) => field.name === name);
      const field = isHidden ? this.#field(instance, name, depth) : undefined;
      return field?.value().kind === "function" ? undefined : field;
    };
  }
}

/** The values of a node's items, or nil if they have no end. */
function contentsOf(value: object, { kind }: Node): readonly unknown[] | undefined {
  if (kind === "array") return value as unknown[];
  if (kind === "range") return [propertyOf(value, "begin"), propertyOf(value, "end")];
  if (kind === "set") return [...(value as Set<unknown>)];
  if (kind === "hash") return [...(value as Map<unknown, unknown>)].flat();
  try {
    return kind === "iterable" ? finiteElements(value as Iterable<unknown>) : [];
  } catch (cause) {
    throw new PortRaised("the port raised", { cause });
  }
}
