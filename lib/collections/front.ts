import { isMap } from "../values/guards.js";
import { isUnset, UNSET } from "../values/markers.js";

/**
 * Finds the first key of a Map or Set in amortised constant time. A new iterator would step over every
 * entry that has been deleted at the front, so this keeps one that is past them.
 */
export class Front {
  private keys: Iterator<unknown> | undefined = undefined;
  private key: unknown = UNSET;
  private deletionsSinceUse = 0;

  /** The collection must not be empty. */
  firstKey(keyed: Map<unknown, unknown> | Set<unknown>): unknown {
    this.deletionsSinceUse = 0;
    if (isUnset(this.key)) {
      this.keys ??= (isMap(keyed) ? Map : Set).prototype.keys.call(keyed as never);
      this.key = this.keys?.next().value;
    }
    return this.key;
  }

  noteDeletion(key: unknown, sizeLeft: number): void {
    if (key === this.key || Object.is(key, this.key)) this.key = UNSET;
    this.deletionsSinceUse++;
    // An iterator that stands still keeps alive every table that the engine has since replaced.
    if (this.deletionsSinceUse > sizeLeft + 1) {
      this.keys = undefined;
      this.key = UNSET;
    }
  }
}
