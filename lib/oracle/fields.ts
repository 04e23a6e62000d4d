import { isFunction, isNil, isNumeric, pairsOf, propertyOf, type Table } from "../values/guards.js";
import type { PortReader } from "./port-data.js";
import type { ComparingDecoder } from "./ruby-data.js";
import { camelCase, snakeCase } from "./spelling.js";

/** Stands in a report for an element or a key that one side lacks. */
export const ABSENT = { inspect: (): string => "nothing" };

/** What each side has under one name. */
export type FieldPair = [name: unknown, ruby: unknown, port: unknown];

/** The two sides of a comparison, and how their names are matched. */
export interface Sides {
  readonly decoder: ComparingDecoder;
  readonly reader: PortReader;
  readonly isIgnored: (name: unknown) => boolean;
  /** Plain objects went in with their keys in snake_case, so a string key may be a name too. */
  readonly snakeCaseKeys: boolean;
}

/** The fields of one of the port's objects. Each of Ruby's takes its partner, and the rest are left over. */
export class PortFields {
  readonly #sides: Sides;
  readonly #instance: object | undefined;
  /** An instance is read as it is asked, since a field that Ruby lacks may not count. */
  readonly #holder: object;
  readonly #untaken: Set<string>;

  constructor(sides: Sides, data: object) {
    this.#sides = sides;
    this.#instance = sides.reader.instanceBehind(data);
    this.#holder = this.#instance ?? data;
    this.#untaken = new Set(Object.keys(this.#holder).filter((name) => !sides.isIgnored(name)));
  }

  /** Pairs each of Ruby's keys with the port's field of that name. */
  pairedWith(ruby: Table): FieldPair[] {
    const { decoder, isIgnored } = this.#sides;
    return [...pairsOf(ruby)]
      .filter(([key]) => !isIgnored(key))
      .map(([key, value]) => this.#take(ruby, key, value))
      .filter(
        ([, value, port]) => !(port === ABSENT && isNil(value) && decoder.areVariables(ruby)),
      );
  }

  /** The fields that nothing of Ruby's has taken. Beside an instance, a function is a method and no field. */
  leftOver(ruby: Table): FieldPair[] {
    const { decoder } = this.#sides;
    const counts = (value: unknown): boolean =>
      isFunction(value)
        ? !this.#instance && !decoder.isRecord(ruby)
        : !(isNil(value) && decoder.areVariables(ruby));
    return [...this.#untaken]
      .filter((name) => counts(propertyOf(this.#holder, name)))
      .map((name) => [name, ABSENT, this.#valueOf(name)]);
  }

  #take(ruby: Table, key: unknown, value: unknown): FieldPair {
    // As the key of a JS object, these become strings.
    const text = isNumeric(key) || typeof key === "boolean" ? String(key) : key;
    if (typeof text !== "string") return [key, value, ABSENT];
    const isName = this.#sides.snakeCaseKeys || this.#sides.decoder.isName(ruby, key);
    const spellings = isName ? [text, camelCase(text)] : [text];
    const name =
      spellings.find((spelling) => this.#untaken.has(spelling)) ??
      this.#hiddenName(spellings) ??
      (isName ? [...this.#untaken].find((field) => snakeCase(field) === text) : undefined);
    if (name === undefined) return [spellings.at(-1), value, ABSENT];
    this.#untaken.delete(name);
    return [name, value, this.#valueOf(name)];
  }

  /** An instance may keep a field private: behind a getter, under a name with `_` before it, or both. */
  #hiddenName(spellings: string[]): string | undefined {
    const instance = this.#instance;
    if (!instance) return undefined;
    const backing = spellings.map((name) => `_${name}`).find((name) => this.#untaken.delete(name));
    const getter = spellings.find(
      (name) =>
        name in instance &&
        !Object.keys(instance).includes(name) &&
        !isFunction(propertyOf(instance, name)),
    );
    return getter ?? backing;
  }

  #valueOf(name: string): unknown {
    const value = propertyOf(this.#holder, name);
    return this.#instance ? this.#sides.reader.read(value) : value;
  }
}
