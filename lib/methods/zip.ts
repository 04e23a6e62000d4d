import { make } from "../algorithms/results.js";
import type { List } from "../collections/list/list.js";
import { type Pass, passOf } from "../pass/pass.js";
import { itemsOf } from "../pass/source.js";
import { mapping, stage, type Take } from "../pass/stage.js";
import { callForEach } from "../pass/visit.js";
import type { Partners } from "../signatures/combining.js";
import type { NoGenerator, Source, Tuple } from "../signatures/common.js";
import type { Flavor, Gives, LazyOf } from "../signatures/flavor.js";
import { type Block, isArray } from "../values/guards.js";
import { isEnd } from "../values/markers.js";
import { mapAll } from "./map.js";
import { SOURCES } from "./shared/arguments.js";
import {
  type Arguments,
  BlockGives,
  nothing,
  type ReadsPartners,
  query,
  traversal,
  sameCount,
} from "./shared/method.js";
import { collectAll } from "./to-a.js";

declare module "../signatures/interfaces.js" {
  interface EagerMethods<T, F extends Flavor> {
    /**
     * Pairs each element with those at the same position in other iterables, as a List of rows.
     * Where another runs out, its place holds `undefined`. Given a function, it calls that with
     * each row instead.
     * @example
     * const names = from(["Ada", "Lin"]);
     * names.zip([36, 17]).map(([name, age]) => ({ name, age })); // => [{"name" => "Ada", "age" => 36}, {"name" => "Lin", "age" => 17}]
     * from(["a", "b"]).zip([1], range(7, Infinity)); // => [["a", 1, 7], ["b", nil, 8]]
     */
    zip<A extends Source<F>, Returned>(
      first: A,
      block: ((row: Tuple<[T, ...Partners<F, [A]>]>) => Returned) & NoGenerator<Returned>,
    ): Gives<F, undefined>;
    zip<A extends Source<F>, B extends Source<F>, Returned>(
      first: A,
      second: B,
      block: ((row: Tuple<[T, ...Partners<F, [A, B]>]>) => Returned) & NoGenerator<Returned>,
    ): Gives<F, undefined>;
    zip<A extends Source<F>, B extends Source<F>, C extends Source<F>, Returned>(
      first: A,
      second: B,
      third: C,
      block: ((row: Tuple<[T, ...Partners<F, [A, B, C]>]>) => Returned) & NoGenerator<Returned>,
    ): Gives<F, undefined>;
    zip<Given extends Source<F>[]>(
      ...others: Given
    ): Gives<F, List<Tuple<[T, ...Partners<F, Given>]>>>;
  }

  interface LazyMethods<T, F extends Flavor> {
    /**
     * Pairs each element with those at the same position in other iterables, lazily. Given a
     * function, it runs the whole chain at once.
     * @example
     * range(1, Infinity).lazy().zip("ab").first(3); // => [[1, "a"], [2, "b"], [3, nil]]
     */
    zip<A extends Source<F>, Returned>(
      first: A,
      block: ((row: Tuple<[T, ...Partners<F, [A]>]>) => Returned) & NoGenerator<Returned>,
    ): Gives<F, undefined>;
    zip<Given extends Source<F>[]>(...others: Given): LazyOf<F, Tuple<[T, ...Partners<F, Given>]>>;
  }
}

function rowFrom(element: unknown, width: number): unknown[] {
  const row = make.list(width);
  row[0] = element;
  return row;
}

/** Where all partners are arrays, a function that makes each row in turn. */
function rowMaker(partners: Arguments): Block | undefined {
  const arrays = partners.map(itemsOf);
  if (!arrays.every((array) => array !== undefined)) return undefined;
  let position = 0;
  return (element) => {
    const row = rowFrom(element, arrays.length + 1);
    for (let at = 0; at < arrays.length; at++) row[at + 1] = arrays[at][position];
    position++;
    return row;
  };
}

/** Two arrays are the usual case, and a loop of its own spares a call and an inner loop for each row. */
function pairUp(items: readonly unknown[], partner: readonly unknown[]): unknown[] {
  const rows = make.list(items.length);
  for (let at = 0; at < items.length; at++) {
    const row = rowFrom(items[at], 2);
    row[1] = partner[at];
    rows[at] = row;
  }
  return rows;
}

/** Otherwise there is a stage for each partner, which opens it at the first row. */
function throughPartners(pass: Pass, partners: Arguments, runtime: ReadsPartners): Pass {
  partners.forEach((partner, at) => {
    let reader: ReturnType<ReadsPartners["read"]> | undefined;
    const pull = (): unknown => {
      if (reader === undefined) {
        reader = runtime.read(partner);
        pass.addPartner(adding, reader);
      }
      return reader.pull();
    };
    const addToRow: Take = (element, next) => {
      const row = at === 0 ? rowFrom(element, partners.length + 1) : (element as unknown[]);
      row[at + 1] = isEnd(next) ? undefined : next;
      return row;
    };
    const adding = stage(pull, addToRow);
    pass.through(adding);
  });
  return pass;
}

function throughRows(pass: Pass, partners: Arguments, runtime: ReadsPartners): Pass {
  const makeRow = rowMaker(partners);
  return makeRow ? pass.through(mapping(makeRow)) : throughPartners(pass, partners, runtime);
}

export const zip = query(
  (input, block, partners, _, runtime) => {
    if (block) return callForEach(throughRows(passOf(input), partners, runtime), block);
    const array = partners.length === 1 ? itemsOf(partners[0]) : undefined;
    if (array && isArray(input)) return pairUp(input, array);
    const makeRow = rowMaker(partners);
    if (makeRow) return mapAll(input, makeRow);
    return collectAll(throughPartners(passOf(input), partners, runtime));
  },
  {
    takes: SOURCES,
    answer: BlockGives.Value,
    needsEnd: (block) => !block,
    resultLength: sameCount,
  },
);

export const lazyZip = traversal((pass, { args, runtime }) => throughRows(pass, args, runtime), {
  takes: SOURCES,
  result: nothing,
});
