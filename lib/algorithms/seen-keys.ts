import { indexKeys } from "../values/equality.js";
import type { KeyIndex } from "../values/keys.js";

const FEW = 12;

/** From this many keys on, a SmallIntegerSet is worth its 128 kB. */
const PLENTY = 1024;

const SMALL_LIMIT = 2 ** 20;

function isSmallInteger(key: unknown): key is number {
  return typeof key === "number" && (key & (SMALL_LIMIT - 1)) === key;
}

/** One bit for each small integer, which is five to eight times as fast as a Set. */
class SmallIntegerSet {
  private readonly words = new Int32Array(SMALL_LIMIT / 32);

  has(integer: number): boolean {
    return (this.words[integer >> 5] & (1 << integer)) !== 0;
  }

  /** Says whether the integer is new. */
  add(integer: number): boolean {
    if (this.has(integer)) return false;
    this.words[integer >> 5] |= 1 << integer;
    return true;
  }
}

/** The keys met so far: a HashSet without the cost of being one. */
export class SeenKeys {
  /** Among a few keys, looking back is cheaper than building a Set. */
  private readonly few: unknown[] = [];
  private many: Set<unknown> | undefined = undefined;
  private integers: SmallIntegerSet | undefined = undefined;
  private index: KeyIndex | undefined = undefined;

  static of(arrays: readonly (readonly unknown[])[]): SeenKeys {
    const seen = new SeenKeys();
    for (const keys of arrays) {
      for (let at = 0; at < keys.length; at++) seen.add(keys[at]);
    }
    return seen;
  }

  has(key: unknown): boolean {
    return this.holds(this.resolve(key, false));
  }

  /** Says whether the key is new. */
  add(key: unknown): boolean {
    const held = this.resolve(key, true);
    const { few, many, integers } = this;
    if (integers !== undefined && isSmallInteger(held)) return integers.add(held);
    if (many !== undefined) return this.addToMany(many, held);
    if (few.includes(held)) return false;
    few.push(held);
    if (few.length > FEW) this.many = new Set(few);
    return true;
  }

  private addToMany(many: Set<unknown>, key: unknown): boolean {
    const before = many.size;
    many.add(key);
    if (many.size === PLENTY && this.integers === undefined && isSmallInteger(key)) {
      this.integers = new SmallIntegerSet();
      for (const held of many) if (isSmallInteger(held)) this.integers.add(held);
    }
    return many.size > before;
  }

  private holds(key: unknown): boolean {
    if (this.integers !== undefined && isSmallInteger(key)) return this.integers.has(key);
    return this.many ? this.many.has(key) : this.few.includes(key);
  }

  private resolve(key: unknown, isAdding: boolean): unknown {
    if (typeof key === "string" || (typeof key === "number" && !this.index)) return key;
    this.index ??= this.newIndex();
    return this.index.resolve(key, isAdding);
  }

  // Apart, since a closure in `resolve` would cost each of its calls an allocation.
  private newIndex(): KeyIndex {
    return indexKeys((key) => this.holds(key));
  }
}
