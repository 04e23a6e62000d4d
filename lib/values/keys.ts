import { hashIfFlat, hasSameParts } from "./flat-keys.js";
import { fitsNumber, isObject } from "./guards.js";
import { hashOf, isContentKey } from "./hashing.js";

interface Entry {
  readonly key: object;
  /** Where the key was filed, which it no longer tells once it has been changed. */
  readonly slot: number;
  next: Entry | undefined;
}

/** Says whether a native Map or Set holds exactly this key. */
export type NativeHas = (key: unknown) => boolean;

type SameKey = (left: object, right: object) => boolean;

/** The key that `asOwnEntry` is acting on. */
let ownEntryKey: unknown;

/**
 * Runs a `set`, `add` or `delete` on the very entry of this key, though the key may since have been
 * changed to equal another. It goes by the public methods, which a subclass or a store may watch.
 */
export function asOwnEntry(key: object, action: () => unknown): void {
  ownEntryKey = key;
  try {
    action();
  } finally {
    ownEntryKey = undefined;
  }
}

/**
 * Gives value keys to a native Map or Set. Of all the values that are one key, the first that was
 * added stands for the rest, so the native collection only ever sees that one.
 */
export class KeyIndex {
  #bySlot: Map<number, Entry> | undefined;
  /** Made at the first need to find an entry whose key may have changed. */
  #byIdentity: Map<object, Entry> | undefined;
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
    const flatHash = hashIfFlat(key);
    if (flatHash === undefined && !isContentKey(key)) return key;
    // Thirty bits fit an unboxed integer in every engine.
    const slot = (flatHash ?? hashOf(key)) & 0x3fffffff;
    const mayBeAnother = key !== ownEntryKey;
    for (let entry = this.#bySlot?.get(slot); entry !== undefined; entry = entry.next) {
      const held = entry.key;
      if (key === held) return held;
      if (!mayBeAnother) continue;
      if ((flatHash !== undefined && hasSameParts(key, held)) || this.#isSameKey(key, held)) {
        return held;
      }
    }
    if (isAdding) this.#file(key, slot);
    return key;
  }

  /** Drops a key that `resolve` gave. */
  forget(key: unknown): void {
    if (!isObject(key) || this.#bySlot === undefined || !this.#has(key)) return;
    this.#byIdentity ??= entriesByKey(this.#bySlot);
    const entry = this.#byIdentity.get(key);
    if (entry === undefined) return;
    this.#byIdentity.delete(key);
    const first = this.#bySlot.get(entry.slot);
    if (first !== entry) {
      for (let before = first; before; before = before.next) {
        if (before.next === entry) before.next = entry.next;
      }
    } else if (entry.next) {
      this.#bySlot.set(entry.slot, entry.next);
    } else {
      this.#bySlot.delete(entry.slot);
    }
  }

  #file(key: object, slot: number): void {
    // A key that is held already has been changed, and moves.
    this.forget(key);
    this.#bySlot ??= new Map();
    const entry = { key, slot, next: this.#bySlot.get(slot) };
    this.#bySlot.set(slot, entry);
    this.#byIdentity?.set(key, entry);
  }
}

function entriesByKey(bySlot: Map<number, Entry>): Map<object, Entry> {
  const byKey = new Map<object, Entry>();
  for (const first of bySlot.values()) {
    for (let entry: Entry | undefined = first; entry; entry = entry.next) {
      byKey.set(entry.key, entry);
    }
  }
  return byKey;
}

/** The other spelling of a primitive key: `1n` for `1`, `null` for `undefined`. */
export function twinOf(key: unknown): unknown {
  if (key === null) return undefined;
  if (key === undefined) return null;
  if (typeof key === "bigint") return fitsNumber(key) ? Number(key) : key;
  return typeof key === "number" && Number.isInteger(key) ? BigInt(key) : key;
}
