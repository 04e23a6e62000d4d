import { indexKeys } from "../values/equality.js";
import type { KeyIndex } from "../values/keys.js";

const FEW = 12;
const NO_ARRAYS: unknown[][] = [];

/** The keys met so far: a HashSet without the cost of being one. */
export class Seen {
  /** Among a few keys, looking back is cheaper than building a Set. */
  private readonly few: unknown[] = [];
  private many: Set<unknown> | undefined = undefined;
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
    const { few, many } = this;
    if (many) return many.size < many.add(held).size;
    if (few.includes(held)) return false;
    if (few.push(held) > FEW) this.many = new Set(few);
    return true;
  }

  private holds(key: unknown): boolean {
    return this.many ? this.many.has(key) : this.few.includes(key);
  }

  private resolve(key: unknown, isAdding: boolean): unknown {
    if (typeof key === "string" || (typeof key === "number" && !this.index)) return key;
    return this.indexed().resolve(key, isAdding);
  }

  private indexed(): KeyIndex {
    return (this.index ??= indexKeys((key) => this.holds(key)));
  }
}
