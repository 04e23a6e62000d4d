import type { List } from "../collections/list/list.js";
import { checkLength } from "./lengths.js";
import { make } from "./results.js";

const CHUNK = 8192;
const NO_CHUNK: unknown[] = [];

/** A List in the making. A long one is built in chunks, which leaves far less garbage than growing does. */
export class ListBuilder<T = unknown> {
  /** The number of elements in the last chunk, which is zero only before the first. */
  private count = 0;
  private chunk = NO_CHUNK;
  private full: unknown[][] | undefined = undefined;

  add(element: T): void {
    if (this.count === 0 || this.count === CHUNK) this.startChunk();
    this.chunk[this.count++] = element;
  }

  list(): List<T> {
    const { chunk, full, count } = this;
    if (full === undefined) return (count > 0 ? chunk : make.list(0)) as List<T>;
    const list = make.list(checkLength(full.length * CHUNK + count));
    let at = 0;
    for (const part of [...full, chunk]) {
      for (let inner = 0; inner < CHUNK && at < list.length; inner++) list[at++] = part[inner];
    }
    return list as List<T>;
  }

  private startChunk(): void {
    const isFirst = this.count === 0;
    if (!isFirst) {
      this.full ??= [];
      checkLength(this.full.push(this.chunk) * CHUNK + 1);
    }
    this.chunk = make.list(isFirst ? 1 : CHUNK);
    this.count = 0;
  }
}

export function built(builder: ListBuilder): unknown[] {
  return builder.list();
}
