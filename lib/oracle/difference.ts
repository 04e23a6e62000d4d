import { Enumerable, Hash, Range } from "../index.js";
import { equals } from "../values/equality.js";
import {
  isArray,
  isDate,
  isMap,
  isObject,
  isPlainObject,
  isRegExp,
  isSet,
  isTable,
  pairCount,
  pairsOf,
  type Table,
} from "../values/guards.js";
import { brief } from "../values/inspect.js";
import { endsOf } from "../values/interval.js";
import { isError, isSameFailure } from "./errors.js";
import { ABSENT, type FieldPair, PortFields, type Sides } from "./fields.js";
import { Handle } from "./handles.js";
import { PortRange } from "./port-data.js";
import { isAtTime, isClose, Leaf } from "./ruby-data.js";
import { camelCase, snakeCase } from "./spelling.js";
import { refuseUnreadable } from "./unreadable.js";

/** The first place at which two answers differ, and what each has there. */
export interface Difference {
  readonly path: string;
  readonly ruby: unknown;
  readonly port: unknown;
}

export interface Rules extends Sides {
  readonly exact: boolean;
  readonly tolerance: number;
  /** The values are locals, which both sides were given. */
  readonly areLocals: boolean;
}

const stepTo = (key: unknown): string =>
  typeof key === "string" && /^[a-z_]\w*$/i.test(key) ? `.${key}` : `[${brief(key)}]`;

/** Compares Ruby's answer with the data of a port's. */
export class Comparison {
  readonly #rules: Rules;
  /** The pairs that are being compared or were found alike, so that cycles end. */
  readonly #met = new Map<object, Set<object>>();

  constructor(rules: Rules) {
    this.#rules = rules;
  }

  difference(ruby: unknown, port: unknown, path: string): Difference | undefined {
    const here = { path, ruby, port };
    if (ruby === ABSENT || port === ABSENT) return here;
    if (port instanceof Handle) return this.#rules.areLocals ? undefined : here;
    if (isError(ruby)) return this.#inErrors(ruby, port, here);
    const verdict = this.#areLeavesAlike(ruby, port);
    if (verdict !== undefined || !isObject(ruby) || !isObject(port)) {
      return verdict ? undefined : here;
    }
    const partners = this.#met.get(ruby) ?? new Set();
    if (partners.has(port)) return undefined;
    this.#met.set(ruby, partners.add(port));
    const found = this.#inClasses(ruby, port, path) ?? this.#inObjects(ruby, port, here);
    if (found) partners.delete(port);
    return found;
  }

  /** Gives nil unless the two can be judged without looking inside them. */
  #areLeavesAlike(ruby: unknown, port: unknown): boolean | undefined {
    const { tolerance, areLocals } = this.#rules;
    if (ruby instanceof Leaf) return ruby.agreesWith(port, tolerance);
    if (isDate(ruby)) return isAtTime(port, +ruby);
    // Only two of a RegExp's flags reach Ruby.
    if (isRegExp(ruby) && areLocals) return isRegExp(port) && ruby.source === port.source;
    if (typeof ruby === "number" && !Number.isInteger(ruby)) return isClose(ruby, port, tolerance);
    return isObject(ruby) || isObject(port) ? undefined : equals(ruby, port);
  }

  #areAlike(ruby: unknown, port: unknown): boolean {
    return this.difference(ruby, port, "") === undefined;
  }

  #inErrors(ruby: Error, port: unknown, here: Difference): Difference | undefined {
    const origin = this.#rules.decoder.originOf(ruby);
    if (!isError(port) || !isSameFailure(ruby, port, origin === "nil")) return here;
    if (!this.#rules.exact || origin !== "raise") return undefined;
    return this.difference(ruby.message, port.message, `${here.path}.message`);
  }

  #inClasses(ruby: object, port: object, path: string): Difference | undefined {
    const { exact, decoder, reader } = this.#rules;
    const rubyName = decoder.instanceOf(ruby)?.className.split("::").at(-1);
    // A bundler puts `_` before the name of a class that refers to itself.
    const portName = reader.instanceBehind(port)?.constructor.name.replace(/^_/, "");
    if (!exact || !rubyName || !portName) return undefined;
    return this.difference(rubyName, portName, `${path} (its class)`);
  }

  #inObjects(ruby: object, port: object, here: Difference): Difference | undefined {
    const { path } = here;
    if (isArray(ruby) && isArray(port)) {
      return this.#inVariables(ruby, port, here) ?? this.#inArrays(ruby, port, path);
    }
    if (isSet(ruby) && isSet(port)) {
      return this.#inSets(ruby, port, path) ?? this.#inVariables(ruby, port, here);
    }
    if (isTable(ruby) && isMap(port)) {
      return this.#inMaps(ruby, port, path) ?? this.#inVariables(ruby, port, here);
    }
    if (isTable(ruby) && (isPlainObject(port) || this.#isIterableRecord(ruby, port))) {
      return this.#inRecords(ruby, port, path);
    }
    if (ruby instanceof Range && port instanceof PortRange) {
      return this.#areAlike(endsOf(ruby), endsOf(port)) ? undefined : here;
    }
    return isRegExp(ruby) && equals(ruby, port) ? undefined : here;
  }

  /** A port may make a Struct iterable, only so that it can be taken apart. */
  #isIterableRecord(ruby: Table, port: object): boolean {
    const instance = this.#rules.reader.instanceBehind(port);
    const isOnlyIterable = isArray(port) && !isArray(instance) && !(instance instanceof Enumerable);
    return instance !== undefined && isOnlyIterable && pairCount(ruby) > 0;
  }

  #inArrays(ruby: unknown[], port: unknown[], path: string): Difference | undefined {
    for (let at = 0; at < Math.max(ruby.length, port.length); at++) {
      const [one, other] = [ruby, port].map((array) => (at < array.length ? array[at] : ABSENT));
      const found = this.difference(one, other, `${path}[${at}]`);
      if (found) return found;
    }
    return undefined;
  }

  #inSets(ruby: Set<unknown>, port: Set<unknown>, path: string): Difference | undefined {
    if (this.#rules.exact) return this.#inArrays([...ruby], [...port], path);
    const unmatched = new Set(port);
    const byValue = new Hash(Array.from(port, (member) => [member, member]));
    for (const member of ruby) {
      // Most members are found by value. Records may be spelled otherwise, and have to be searched for.
      const likely = byValue.has(member) ? [byValue.get(member)] : [];
      if (this.#takeTwin(member, likely, unmatched)) continue;
      if (this.#takeTwin(member, unmatched, unmatched)) continue;
      refuseUnreadable(unmatched, path);
      return { path: `${path} (a member)`, ruby: member, port: ABSENT };
    }
    return unmatched.size > 0
      ? { path: `${path} (a member)`, ruby: ABSENT, port: [...unmatched][0] }
      : undefined;
  }

  #takeTwin(member: unknown, candidates: Iterable<unknown>, unmatched: Set<unknown>): boolean {
    for (const other of candidates) {
      if (this.#areAlike(member, other) && unmatched.delete(other)) return true;
    }
    return false;
  }

  #inMaps(ruby: Table, port: Map<unknown, unknown>, path: string): Difference | undefined {
    const { decoder, isIgnored, snakeCaseKeys } = this.#rules;
    const allPairs = [...pairsOf(ruby)];
    const hasNames = allPairs.some(([key]) => decoder.isName(ruby, key));
    const counts = ([key]: [unknown, unknown]): boolean => !(hasNames && isIgnored(key));
    const rubyPairs = allPairs.filter(counts);
    const portPairs = [...port].filter(counts);
    for (let at = 0; at < Math.max(rubyPairs.length, portPairs.length); at++) {
      const [key, value] = rubyPairs.at(at) ?? [ABSENT];
      const [portKey, portValue] = portPairs.at(at) ?? [ABSENT];
      const isRespelled =
        typeof key === "string" &&
        typeof portKey === "string" &&
        (snakeCaseKeys || decoder.isName(ruby, key)) &&
        (camelCase(key) === portKey || snakeCase(portKey) === key);
      if (!isRespelled && !this.#areAlike(key, portKey)) {
        return { path: `${path}.keys[${at}]`, ruby: key, port: portKey };
      }
      const found = this.difference(value, portValue, path + stepTo(portKey));
      if (found) return found;
    }
    return undefined;
  }

  #inRecords(ruby: Table, port: object, path: string): Difference | undefined {
    const { decoder, exact } = this.#rules;
    const fields = new PortFields(this.#rules, port);
    const members = fields.pairedWith(ruby);
    // Those of a Struct are often a memo, which the port need not have.
    const variables = fields
      .pairedWith(decoder.instanceOf(ruby)?.fields ?? {})
      .filter(([, , value]) => exact || value !== ABSENT);
    return this.#inFields([...members, ...variables, ...fields.leftOver(ruby)], path);
  }

  /** Compares the fields of two collections, where their elements do not tell all. */
  #inVariables(ruby: object, port: object, here: Difference): Difference | undefined {
    const { decoder, reader, exact } = this.#rules;
    const variables = decoder.instanceOf(ruby)?.fields;
    if (!variables) return undefined;
    if (!reader.instanceBehind(port)) {
      return decoder.holdsItself(ruby) && isArray(port) && port.includes(port) ? here : undefined;
    }
    if (decoder.holdsItself(ruby)) return this.#inRecords(variables, port, here.path);
    const pairs = exact ? new PortFields(this.#rules, port).pairedWith(variables) : [];
    const shared = pairs.filter(([, , value]) => value !== ABSENT);
    return this.#inFields(shared, here.path);
  }

  #inFields(pairs: FieldPair[], path: string): Difference | undefined {
    for (const [name, ruby, port] of pairs) {
      const found = this.difference(ruby, port, path + stepTo(name));
      if (found) return found;
    }
    return undefined;
  }
}
