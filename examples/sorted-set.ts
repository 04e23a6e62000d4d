import { type Comparator, Enumerable, from, type List, range } from "ruby-enumerable";

/** Numbers in order, which lets `include`, `min` and `size` answer without a pass. */
export class SortedSet extends Enumerable<number> {
  private readonly items: List<number>;

  constructor(numbers: Iterable<number>) {
    super();
    this.items = from(numbers).uniq().toSorted();
  }

  *each() {
    yield* this.items;
  }

  get size(): number {
    return this.items.length;
  }

  override include(value: number): boolean {
    const at = range(0, this.size, { excludeEnd: true }).bsearch((at) => this.items[at] >= value);
    return at !== undefined && this.items[at] === value;
  }

  // An override keeps every form of the method, and leaves those that it cannot speed up to `super`.
  override min(comparator?: Comparator<number>): number | undefined;
  override min(count: number, comparator?: Comparator<number>): List<number>;
  override min(...args: unknown[]): number | undefined | List<number> {
    return args.length === 0 ? this.items[0] : Reflect.apply(super.min, this, args);
  }
}
