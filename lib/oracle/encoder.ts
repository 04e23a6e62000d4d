import { Enumerable, Range } from "../index.js";
import {
  isArray,
  isDate,
  isNil,
  isNumeric,
  isPlainObject,
  isRegExp,
  isSet,
  isTable,
  pairsOf,
  type Table,
} from "../values/guards.js";
import { brief } from "../values/inspect.js";
import { checkDepth } from "../values/nesting.js";
import { Handle, type Handles } from "./handles.js";
import type { RubyOptions } from "./options.js";
import { snakeCase } from "./spelling.js";
import { finiteElements, symbolName, type WireNode, type WireValue } from "./wire.js";

type Description = [tag: string, text: string, parts?: Iterable<unknown>];

const NO_OPTIONS: RubyOptions = {};

/** Half of a surrogate pair has no UTF-8. */
function crossesAsItIs(value: unknown): value is boolean | number | bigint | string {
  if (typeof value === "string") return !/\p{Cs}/u.test(value);
  return isNumeric(value) || typeof value === "boolean";
}

/** Writes the values of one request. */
export class Encoder {
  readonly nodes: WireNode[] = [];
  readonly #positions = new Map<unknown, number>();
  readonly #handles: Handles;
  readonly #options: RubyOptions;

  constructor(handles: Handles, options: RubyOptions) {
    this.#handles = handles;
    this.#options = options;
  }

  encode(value: unknown, depth = 0): WireValue {
    if (isNil(value)) return null;
    if (crossesAsItIs(value)) return value;
    const known = this.#positions.get(value);
    if (known !== undefined) return [known];
    checkDepth(depth);
    const [tag, text, parts = []] = this.#describe(value);
    const encoded: WireValue[] = [];
    const position = this.nodes.push([tag, text, encoded]) - 1;
    this.#positions.set(value, position);
    for (const part of parts) encoded.push(this.encode(part, depth + 1));
    return [position];
  }

  #describe(value: unknown): Description {
    const name = typeof value === "symbol" ? symbolName(value) : undefined;
    if (name !== undefined) return ["symbol", name];
    if (value instanceof Handle) return ["handle", value.inspect(), [this.#handles.idOf(value)]];
    if (value instanceof Range) {
      return ["range", value.excludeEnd ? "..." : "..", [value.begin, value.end]];
    }
    if (isArray(value)) return ["array", "", value];
    if (isSet(value)) return ["set", "", value];
    if (isTable(value)) return ["hash", "", this.#keysAndValues(value)];
    if (isDate(value) && !Number.isNaN(+value)) return ["time", "", [+value]];
    if (isRegExp(value)) return ["regexp", value.source, [value.ignoreCase, value.dotAll]];
    if (value instanceof Enumerable) {
      const elements = finiteElements(value);
      if (elements) return ["array", "", elements];
      throw new TypeError(
        `the endless ${brief(value)} cannot be passed to Ruby: take its first(n)`,
      );
    }
    const fix = typeof value === "symbol" ? ", such as Symbol.for(name)" : "";
    throw new TypeError(`${brief(value)} cannot be passed to Ruby: only data can${fix}`);
  }

  *#keysAndValues(table: Table): Generator<unknown> {
    const { snakeCaseKeys, symbolizeKeys } = isPlainObject(table) ? this.#options : NO_OPTIONS;
    for (const [key, value] of pairsOf(table)) {
      const name = snakeCaseKeys && typeof key === "string" ? snakeCase(key) : key;
      yield symbolizeKeys && typeof name === "string" ? Symbol.for(name) : name;
      yield value;
    }
  }
}
