import { ArgumentError, Enumerable, from, Hash, List } from "ruby-enumerable";
import { AsyncEnumerable } from "ruby-enumerable/async";

// Classes whose overrides are right. The specs pass them, and tools/mutation/kit.mjs breaks them.

export class Pages extends Enumerable {
  pages = [];
  total = undefined;

  constructor(elements, pageSize = 4) {
    super();
    this.pageSize = pageSize;
    for (const element of elements) this.add(element);
  }

  *each() {
    for (const page of this.pages) yield* page;
  }

  add(element) {
    if (this.pages.length === 0 || this.pages.at(-1).length === this.pageSize) this.pages.push([]);
    this.pages.at(-1).push(element);
    this.total = undefined;
  }

  count(...args) {
    if (args.length > 0) return super.count(...args);
    if (this.pages.length === 0) return 0;
    return (this.pages.length - 1) * this.pageSize + this.pages.at(-1).length;
  }

  first(...args) {
    if (args.length === 0) return this.pages[0]?.[0];
    const [count] = args;
    if (!Number.isInteger(count) || count < 0) return super.first(...args);
    return List.from(this.pages.slice(0, Math.ceil(count / this.pageSize)).flat()).first(count);
  }

  sum(...args) {
    if (args.length > 0) return super.sum(...args);
    this.total ??= super.sum();
    return this.total;
  }

  toA() {
    return List.from(this.pages.flat());
  }

  reverseEach(...args) {
    if (args.length === 0) return super.reverseEach();
    for (let page = this.pages.length - 1; page >= 0; page--) {
      for (let at = this.pages[page].length - 1; at >= 0; at--) args[0](this.pages[page][at]);
    }
    return this;
  }
}

export class SortedBag extends Enumerable {
  constructor(numbers) {
    super();
    this.items = from(numbers).sort();
  }

  *each() {
    yield* this.items;
  }

  lowerBound(value) {
    let [low, high] = [0, this.items.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.items[middle] < value) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  include(value) {
    return typeof value === "number" && this.items[this.lowerBound(value)] === value;
  }

  min(...args) {
    return args.length === 0 ? this.items[0] : super.min(...args);
  }

  max(...args) {
    return args.length === 0 ? this.items[this.items.length - 1] : super.max(...args);
  }

  sort(...args) {
    return args.length === 0 ? this.items.clone() : super.sort(...args);
  }

  tally(...args) {
    if (args.length > 0) return super.tally(...args);
    const counts = new Hash();
    for (let start = 0, end = 0; start < this.items.length; start = end) {
      while (end < this.items.length && this.items[end] === this.items[start]) end++;
      counts.set(this.items[start], end - start);
    }
    return counts;
  }
}

const isTruthy = (value) => value !== false && value !== undefined && value !== null;

/** Has no mixin. */
export class FromScratch {
  constructor(items) {
    this.items = items;
  }

  *each() {
    yield* this.items;
  }

  select(block) {
    const kept = [];
    for (const item of this.items) if (isTruthy(block(item))) kept.push(item);
    return kept;
  }

  takeWhile(block) {
    let end = 0;
    while (end < this.items.length && isTruthy(block(this.items[end]))) end++;
    return this.items.slice(0, end);
  }

  inject(...args) {
    const last = args.pop();
    const step = typeof last === "function" ? last : (a, b) => (last === "*" ? a * b : a + b);
    const hasStart = args.length > 0;
    let memo = hasStart ? args[0] : this.items[0];
    for (let at = hasStart ? 0 : 1; at < this.items.length; at++) memo = step(memo, this.items[at]);
    return memo;
  }

  drop(count) {
    if (typeof count !== "number") throw new TypeError("no count");
    if (count < 0) throw new ArgumentError("a negative count");
    return this.items.slice(count);
  }
}

/** Gives a page of rows and their total, as a REST API would. */
export const fakeServer = (rows) => async (page) =>
  JSON.parse(JSON.stringify({ rows: rows.slice(3 * page, 3 * page + 3), total: rows.length }));

export class Client extends AsyncEnumerable {
  constructor(fetchPage) {
    super();
    this.fetchPage = fetchPage;
  }

  async *each() {
    for (let page = 0; ; page++) {
      const { rows } = await this.fetchPage(page);
      if (rows.length === 0) return;
      yield* rows;
    }
  }

  async count(...args) {
    return args.length > 0 ? super.count(...args) : (await this.fetchPage(0)).total;
  }

  async first(...args) {
    return args.length > 0 ? super.first(...args) : (await this.fetchPage(0)).rows[0];
  }
}
