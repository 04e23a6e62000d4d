import { indexKeys } from "../values/equality.js";
import type { KeyIndex } from "../values/keys.js";

const FEW = 12;
/** From this many keys on, a table of bits for the small integers is worth its 128 kB. */
const PLENTY = 1024;
const BITS = 2 ** 20;

const hasBit = (key: unknown): key is number =>
  typeof key === "number" && (key & (BITS - 1)) === key;

const NO_ARRAYS: unknown[][] = [];

/** The keys met so far: a HashSet without the cost of being one. */
export class SeenKeys {
  /** Among a few keys, looking back is cheaper than building a Set. */
  private readonly few: unknown[] = [];
  private many: Set<unknown> | undefined = undefined;
  private bits: Int32Array | undefined = undefined;
  private index: KeyIndex | undefined = undefined;

  constructor(arrays?: readonly (readonly unknown[])[]) {
    for (const keys of arrays ?? NO_ARRAYS) {
      for (let at = 0; at < keys.length; at++) this.add(keys[at]);
    }
  }

  has(key: unknown): boolean {
    return this.holds(this.resolve(key, false));
  }

  /** Says whether the key is new. */
  add(key: unknown): boolean {
    const held = this.resolve(key, true);
    const { few, many, bits } = this;
    if (bits && hasBit(held)) return bits[held >> 5] !== (bits[held >> 5] |= 1 << held);
    if (many) {
      const isNew = many.size < many.add(held).size;
      if (many.size === PLENTY && !bits && hasBit(held)) this.startBits(many);
      return isNew;
    }
    if (few.includes(held)) return false;
    if (few.push(held) > FEW) this.many = new Set(few);
    return true;
  }

  private holds(key: unknown): boolean {
    const { bits } = this;
    if (bits && hasBit(key)) return (bits[key >> 5] & (1 << key)) !== 0;
    return this.many ? this.many.has(key) : this.few.includes(key);
  }

  private startBits(keys: Set<unknown>): void {
    this.bits = new Int32Array(BITS / 32);
    for (const key of keys) if (hasBit(key)) this.add(key);
  }

  private resolve(key: unknown, isAdding: boolean): unknown {
    if (typeof key === "string" || (typeof key === "number" && !this.index)) return key;
    return this.indexed().resolve(key, isAdding);
  }

  private indexed(): KeyIndex {
    return (this.index ??= indexKeys((key) => this.holds(key)));
  }
}
