import { Hash, Range } from "../index.js";
import { equals } from "../values/equality.js";
import {
  isArray,
  isDate,
  isMap,
  isNil,
  isObject,
  isPlainObject,
  isSet,
  isTable,
  pairsOf,
  propertyOf,
  respondsTo,
  type Table,
} from "../values/guards.js";
import { brief } from "../values/inspect.js";
import { endsOf } from "../values/interval.js";
import { instanceBehind, isError, isSameErrorClass, portData, PortRange } from "./port-data.js";
import { type ComparingDecoder, RubyDecimal } from "./ruby-data.js";

/** The first place at which two answers differ, and what each has there. */
export interface Difference {
  readonly path: string;
  readonly ruby: unknown;
  readonly port: unknown;
}

/** Stands in a report for an element or a key that one side lacks. */
const ABSENT = { inspect: (): string => "nothing" };

const stepTo = (key: unknown): string =>
  typeof key === "string" && /^[a-z_]\w*$/i.test(key) ? `.${key}` : `[${brief(key)}]`;

/** Compares Ruby's answer with the `portData` of a port's. */
export class Comparison {
  readonly #source: ComparingDecoder;
  /** The pairs that are being compared or were found alike, so that cycles end. */
  readonly #met = new Map<object, Set<object>>();

  constructor(source: ComparingDecoder) {
    this.#source = source;
  }

  difference(ruby: unknown, port: unknown, path: string): Difference | undefined {
    const here = { path, ruby, port };
    if (ruby instanceof RubyDecimal) return ruby.matches(port) ? undefined : here;
    if (isDate(ruby) && typeof port === "string") return isSameTime(ruby, port) ? undefined : here;
    if (isError(ruby)) return isSameErrorClass(ruby, port) ? undefined : here;
    if (!isObject(ruby) || !isObject(port)) return equals(ruby, port) ? undefined : here;
    const partners = this.#met.get(ruby) ?? new Set();
    if (partners.has(port)) return undefined;
    this.#met.set(ruby, partners.add(port));
    const found = this.#inObjects(ruby, port, here);
    if (found) partners.delete(port);
    return found;
  }

  #areAlike(ruby: unknown, port: unknown): boolean {
    return this.difference(ruby, port, "") === undefined;
  }

  #inObjects(ruby: object, port: object, here: Difference): Difference | undefined {
    if (isArray(ruby) && isArray(port)) return this.#inArrays(ruby, port, here.path);
    if (isSet(ruby) && isSet(port)) return this.#inSets(ruby, port, here.path);
    if (isTable(ruby) && isMap(port)) return this.#inMaps(ruby, port, here.path);
    if (isTable(ruby) && isPlainObject(port)) return this.#inRecords(ruby, port, here.path);
    if (ruby instanceof Range && port instanceof PortRange) {
      return this.#areAlike(endsOf(ruby), endsOf(port)) ? undefined : here;
    }
    return equals(ruby, port) ? undefined : here;
  }

  #inArrays(ruby: unknown[], port: unknown[], path: string): Difference | undefined {
    for (let at = 0; at < Math.max(ruby.length, port.length); at++) {
      const [one, other] = [ruby, port].map((array) => (at < array.length ? array[at] : ABSENT));
      if (one === ABSENT || other === ABSENT) {
        return { path: `${path}[${at}]`, ruby: one, port: other };
      }
      const found = this.difference(one, other, `${path}[${at}]`);
      if (found) return found;
    }
    return undefined;
  }

  #inSets(ruby: Set<unknown>, port: Set<unknown>, path: string): Difference | undefined {
    const unmatched = new Set(port);
    const byValue = new Hash(Array.from(port, (member) => [member, member]));
    for (const member of ruby) {
      // Most members are found by value. Records may be spelled otherwise, and have to be searched for.
      const isFound = byValue.has(member) && unmatched.delete(byValue.get(member));
      if (isFound) continue;
      const twins = [...unmatched].filter((other) => this.#areAlike(member, other));
      if (twins.length === 0) return { path: `${path} (a member)`, ruby: member, port: ABSENT };
      unmatched.delete(twins[0]);
    }
    return unmatched.size > 0
      ? { path: `${path} (a member)`, ruby: ABSENT, port: [...unmatched][0] }
      : undefined;
  }

  #inMaps(ruby: Table, port: Map<unknown, unknown>, path: string): Difference | undefined {
    const rubyPairs = [...pairsOf(ruby)];
    const portPairs = [...port];
    for (let at = 0; at < Math.max(rubyPairs.length, portPairs.length); at++) {
      const [key, value] = rubyPairs.at(at) ?? [ABSENT];
      const [portKey, portValue] = portPairs.at(at) ?? [ABSENT];
      const areBothThere = key !== ABSENT && portKey !== ABSENT;
      if (
        !areBothThere ||
        !this.#source.spellingsOf(ruby, key).some((name) => this.#areAlike(name, portKey))
      ) {
        return { path: `${path}.keys[${at}]`, ruby: key, port: portKey };
      }
      const found = this.difference(value, portValue, path + stepTo(portKey));
      if (found) return found;
    }
    return undefined;
  }

  #inRecords(ruby: Table, port: Record<string, unknown>, path: string): Difference | undefined {
    const unmatched = new Set(Object.keys(port));
    // In Ruby, a field that was never set reads as nil.
    const isNilAbsent = this.#source.isInstance(ruby);
    for (const [key, value] of pairsOf(ruby)) {
      const names = this.#source.spellingsOf(ruby, key).filter((name) => typeof name === "string");
      const name = names.find((spelling) => unmatched.delete(spelling));
      const portValue = name === undefined ? getterValue(port, names) : port[name];
      const place = path + stepTo(name ?? names.at(-1) ?? key);
      if (portValue === ABSENT && isNilAbsent && isNil(value)) continue;
      const found =
        portValue === ABSENT
          ? { path: place, ruby: value, port: ABSENT }
          : this.difference(value, portValue, place);
      if (found) return found;
    }
    const extra = [...unmatched].find((name) => !(isNilAbsent && isNil(port[name])));
    return extra === undefined
      ? undefined
      : { path: path + stepTo(extra), ruby: ABSENT, port: port[extra] };
  }
}

/** A port's instance may keep a field private, behind a getter. */
function getterValue(record: Record<string, unknown>, names: string[]): unknown {
  const instance = instanceBehind.get(record);
  const name = instance && names.find((one) => one in instance && !respondsTo(instance, one));
  return name ? portData(propertyOf(instance, name)) : ABSENT;
}

/** A Time against the JSON of a library's point in time, which may be in any zone. */
function isSameTime(time: Date, text: string): boolean {
  return /^\d{4}-\d\d-\d\dT.*(Z|[+-]\d\d:\d\d)$/.test(text) && Date.parse(text) === +time;
}
