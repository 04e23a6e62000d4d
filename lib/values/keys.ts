import { fitsNumber, isObject } from "./guards.js";
import { hashOf, isContentKey } from "./hashing.js";

interface Entry {
  readonly key: object;
  next: Entry | undefined;
}

/** Says whether a native Map or Set holds exactly this key. */
export type NativeHas = (key: unknown) => boolean;

type SameKey = (left: object, right: object) => boolean;

/**
 * Gives value keys to a native Map or Set. Of all the values that are one key, the first that was
 * added stands for the rest, so the native collection only ever sees that one.
 */
export class KeyIndex {
  #entries: Map<number, Entry | undefined> | undefined;
  #holdsBigints = false;
  readonly #has: NativeHas;
  readonly #isSameKey: SameKey;

  constructor(has: NativeHas, isSameKey: SameKey) {
    this.#has = has;
    this.#isSameKey = isSameKey;
  }

  /** The key that stands for `key`, or else `key` itself, which `isAdding` then records. */
  resolve(key: unknown, isAdding?: boolean): unknown {
    if (typeof key === "string" || (typeof key === "number" && !this.#holdsBigints)) return key;
    if (!isObject(key)) {
      if (typeof key === "bigint" && isAdding) this.#holdsBigints = true;
      const twin = twinOf(key);
      return this.#has(twin) ? twin : key;
    }
    if (!isContentKey(key)) return key;
    const entries = (this.#entries ??= new Map<number, Entry>());
    const slot = slotOf(key);
    const first = entries.get(slot);
    for (let entry = first; entry; entry = entry.next) {
      if (key === entry.key || this.#isSameKey(key, entry.key)) return entry.key;
    }
    if (isAdding) entries.set(slot, { key, next: first });
    return key;
  }

  /** Drops a key that `resolve` gave. */
  forget(key: unknown): void {
    if (!isObject(key) || !this.#entries) return;
    const slot = slotOf(key);
    let kept: Entry | undefined;
    for (let entry = this.#entries.get(slot); entry; entry = entry.next) {
      if (entry.key !== key) kept = { key: entry.key, next: kept };
    }
    if (kept) this.#entries.set(slot, kept);
    else this.#entries.delete(slot);
  }
}

// Thirty bits fit an unboxed integer in every engine.
function slotOf(key: object): number {
  return hashOf(key) & 0x3fffffff;
}

/** The other spelling of a primitive key: `1n` for `1`, `null` for `undefined`. */
export function twinOf(key: unknown): unknown {
  if (key === null) return undefined;
  if (key === undefined) return null;
  if (typeof key === "bigint") return fitsNumber(key) ? Number(key) : key;
  return typeof key === "number" && Number.isInteger(key) ? BigInt(key) : key;
}
