import {
  ArgumentError,
  Hash,
  HashSet,
  IndexError,
  KeyError,
  List,
  NoMethodError,
  Range,
  StopIteration,
  ZeroDivisionError,
} from "../index.js";
import { brief } from "../values/inspect.js";
import { define } from "../values/members.js";
import { checkDepth } from "../values/nesting.js";
import type { ToUserPaths } from "./launch.js";
import { regExpOf } from "./regexps.js";
import type { WireNode, WireValue } from "./wire.js";

const ERRORS: Record<string, new (message: string) => Error> = {
  ArgumentError,
  IndexError,
  KeyError,
  NoMethodError,
  StopIteration,
  ZeroDivisionError,
  TypeError,
  RangeError,
};

/** Reads the values of one reply. */
export class Decoder {
  readonly #nodes: WireNode[];
  readonly #made = new Map<number, unknown>();
  readonly #toUserPaths: ToUserPaths;
  #depth = 0;

  constructor(nodes: WireNode[], toUserPaths: ToUserPaths = String) {
    this.#nodes = nodes;
    this.#toUserPaths = toUserPaths;
  }

  decode(value: WireValue): unknown {
    if (!Array.isArray(value)) return value ?? undefined;
    const [position] = value;
    if (!this.#made.has(position)) {
      checkDepth(this.#depth++);
      this.#noted(position, this.#build(position));
      this.#depth--;
    }
    return this.#made.get(position);
  }

  /** The node that a value refers to. A Symbol and a string, say, are alike once they are decoded. */
  protected nodeOf(value: WireValue): WireNode | undefined {
    return Array.isArray(value) ? this.#nodes[value[0]] : undefined;
  }

  /** A container is noted before it is filled, because it may hold itself. */
  #noted<Container>(position: number, container: Container): Container {
    this.#made.set(position, container);
    return container;
  }

  #build(position: number): unknown {
    const [tag, text, parts] = this.#nodes[position];
    switch (tag) {
      case "time":
        return new Date(Number(parts[0]));
      case "regexp": {
        const regExp = regExpOf(this.#nodes[position]);
        if (typeof regExp === "string") throw new TypeError(regExp);
        return regExp;
      }
      case "range":
        return this.#range(parts, text === "...");
      case "array": {
        const list = this.#noted(position, new List());
        for (const part of parts) list.append(this.decode(part));
        return list;
      }
      case "set":
        return this.#set(this.#noted(position, new HashSet()), this.#nodes[position]);
      case "hash":
        return this.#hash(this.#noted(position, new Hash()), this.#nodes[position]);
      case "record":
        return this.#record(this.#noted(position, {}), this.#nodes[position]);
      case "error":
        return this.#error(text, parts);
      case "handle":
        return { inspect: () => text };
      default:
        // A Symbol, a Date or a BigDecimal has no class of its own here.
        return text;
    }
  }

  #range(parts: WireValue[], excludeEnd: boolean): Range<unknown> {
    // As text, decimals would be in the wrong order, and cover the wrong values.
    const [begin, end] = parts.map((part) => {
      const [tag, text] = this.nodeOf(part) ?? [];
      return tag === "decimal" ? Number(text) : this.decode(part);
    });
    return new Range(begin, end, { excludeEnd });
  }

  #set(set: HashSet<unknown>, [, comparison, members]: WireNode): object {
    for (const part of members) {
      const member = this.decode(part);
      makeRoomFor(member, set, comparison);
      set.add(member);
    }
    return set;
  }

  #hash(hash: Hash<unknown, unknown>, node: WireNode): object {
    const [, comparison, parts] = node;
    for (let at = 0; at < parts.length; at += 2) {
      const key = this.decode(parts[at]);
      makeRoomFor(key, hash, comparison);
      hash.set(key, this.decode(parts[at + 1]));
    }
    return hash;
  }

  #record(record: object, node: WireNode): object {
    const parts = node[2];
    for (let at = 0; at < parts.length; at += 2) {
      // Assignment would take "__proto__" for the prototype.
      const field = {
        value: this.decode(parts[at + 1]),
        writable: true,
        enumerable: true,
        configurable: true,
      };
      Object.defineProperty(record, parts[at] as string, field);
    }
    return record;
  }

  #error(name: string, [message, frames, result]: WireValue[]): Error {
    const type = Object.hasOwn(ERRORS, name) ? ERRORS[name] : Error;
    const namesPath = /^(LoadError$|Errno::)/.test(name);
    const error = new type(this.#toUserPaths(message as string, namesPath));
    const backtrace = Array.from(this.decode(frames) as string[], (frame) =>
      this.#toUserPaths(frame, false),
    );
    const callers = (error.stack ?? "")
      .split("\n")
      .filter((line) => /^\s+at /.test(line) && !/at (#|\w*Decoder\.|Session\.)/.test(line));
    if (error instanceof StopIteration) error.result = this.decode(result);
    error.name = name;
    error.stack = [String(error), ...backtrace.map((frame) => `    at ${frame}`), ...callers].join(
      "\n",
    );
    define(error, { backtrace });
    return error;
  }
}

/** No entry may be lost. Keys that Ruby tells apart only by identity stay apart that way. */
function makeRoomFor(
  key: unknown,
  keyed: Hash<unknown, unknown> | HashSet<unknown>,
  comparison: string,
): void {
  if (keyed.has(key) && comparison === "identity") keyed.compareByIdentity();
  if (keyed.has(key)) throw new TypeError(`two of Ruby's keys would both become ${brief(key)}`);
}
