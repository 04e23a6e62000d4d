import fc from "fast-check";
import { arrayOf, both, code, integer, joined, NIL, pick, rangeOf, value } from "./programs";

// Random sequences of calls on one List, Hash or HashSet. After each, both its answer and the
// collection are noted.

const element = fc.oneof({ weight: 3, arbitrary: integer(0, 4) }, value);
const index = fc.oneof({ weight: 20, arbitrary: integer(-6, 6) }, pick(code("1.5"), code('"x"')));
const count = integer(-1, 4);
const items = arrayOf(element, 4);
const end = fc.oneof({ weight: 5, arbitrary: integer(-6, 6) }, pick(NIL));
const span = rangeOf(end, end);
const table = fc
  .array(fc.tuple(element, element), { maxLength: 4 })
  .map((pairs) => joined(pairs.map((pair) => both((all) => `[${all}]`, joined(pair)))))
  .map(({ rb, ts }) => code(`[${rb}].to_h`, `new Hash([${ts}])`));
const set = items.map(({ rb, ts }) => code(`Set.new(${rb})`, `new HashSet(${ts})`));

const TESTS = ["even", "most", "same", "risky"];
const KEYS = ["mod", "key", "same", "risky"];

/** `names` are Ruby's, with ours after a colon where the usual rule does not give it. */
function call(names, args = [], styles = [undefined], then = code("")) {
  return fc
    .tuple(pick(...names.split(" ")), fc.tuple(...args), pick(...styles))
    .map(([name, given, style]) => {
      const [rb, renamed] = name.split(":");
      const ts =
        renamed ??
        rb
          .replace("?", "")
          .replace("!", "InPlace")
          .replace(/_(.)/g, (_, letter) => letter.toUpperCase());
      const blocks = style ? [`(...a) => answer(log, "${style}", a)`] : [];
      return code(
        `c.${rb}(${joined(given).rb})${style ? ` { |*a| answer(log, "${style}", a) }` : ""}${then.rb}`,
        `c.${ts}(${[...given.map(({ ts }) => ts), ...blocks].join(", ")})${then.ts}`,
      );
    });
}

const FILTERS = "delete_if keep_if reject! select! filter!";
const FIRST_FEW = code(".first(7)");
const WITH_INDEX = code(
  '.with_index { |*a| answer(log, "even", a) }',
  '.withIndex((...a) => answer(log, "even", a))',
);

const onList = fc.oneof(
  call("push:append unshift:prepend", [element, element]),
  call("insert", [index, element]),
  call("[]=:store", [fc.oneof(index, span), fc.oneof(element, items)]),
  call("[]=:store", [index, index, fc.oneof(element, items)]),
  call(
    "concat:concatInPlace replace +:plus -:difference &:intersection |:union intersect? product",
    [items],
  ),
  call("union difference intersection", [items, items]),
  call("delete rindex index assoc rassoc", [element]),
  call("delete fetch", [integer(-6, 6)], ["twice"]),
  call("delete_at slice! fetch rotate rotate! dig", [index]),
  call("slice! slice:sublist values_at fetch_values dig fetch", [index, index]),
  call("slice! slice:sublist values_at", [span]),
  call("fill", [element, span]),
  call("fill", [span], ["weight", "risky"]),
  call("fill", [end, end], ["weight", "risky"]),
  call("pop shift *:repeat flatten flatten!", [count]),
  call("pop shift compact! uniq! flatten! reverse! reverse:toReversed rotate! dup:clone clear"),
  call(`${FILTERS} rindex rfind each_index`, [], TESTS),
  call("bsearch bsearch_index", [], ["even", "risky", "mod"]),
  call("map! collect! uniq!", [], KEYS),
  call("sort_by!", [], ["rank"]),
  call(`${FILTERS} map! rindex rfind`, [], undefined, WITH_INDEX),
  call(
    "combination permutation repeated_combination repeated_permutation",
    [count],
    undefined,
    FIRST_FEW,
  ),
  call(
    "combination permutation repeated_combination repeated_permutation",
    [count],
    undefined,
    code(".size"),
  ),
);

const onHash = fc.oneof(
  { weight: 3, arbitrary: call("store", [element, element]) },
  call("delete:remove key?:hasKey value?:hasValue key assoc rassoc fetch dig default", [element]),
  call("delete:remove fetch fetch_values", [element], ["twice"]),
  call("values_at fetch_values slice except", [element, element]),
  call("merge! update merge replace <=:subset <:properSubset >=:superset >:properSuperset", [
    table,
  ]),
  call("transform_keys! transform_keys", [table], [undefined, "mod"]),
  call("merge! merge", [table, table], ["weight", "risky"]),
  call("shift compact! compact invert keys:keyList values:valueList flatten rehash dup:clone"),
  call("flatten", [count]),
  call(`${FILTERS} select reject`, [], TESTS),
  call("transform_values! transform_keys! transform_values transform_keys", [], KEYS),
  call("transform_values! transform_keys!", [], undefined, WITH_INDEX),
);

const onSet = fc.oneof(
  { weight: 2, arbitrary: call("add add?:tryAdd delete?:tryDelete include?", [element]) },
  call(
    "merge subtract replace +:plus |:union -:difference ^:symmetricDifference intersect? disjoint?",
    [fc.oneof(items, set)],
  ),
  call("&:intersection", [items]),
  call("subset? proper_subset? superset? proper_superset?", [set]),
  call("flatten flatten! reset dup:clone"),
  call(FILTERS, [], TESTS),
  call("map! collect! classify divide", [], KEYS),
  call(`${FILTERS} map! classify`, [], undefined, WITH_INDEX),
);

function sequence(start, step) {
  return fc
    .tuple(start, fc.array(step, { minLength: 1, maxLength: 5 }))
    .map(([first, steps]) =>
      code(
        `c = ${first.rb}; log = []; [${steps.map(({ rb }) => `plain([attempt { ${rb} }, c])`).join(", ")}, log]`,
        `{ const c = ${first.ts}, log = []; return [${steps.map(({ ts }) => `copy([attempt(() => ${ts}), c])`).join(", ")}, log] }`,
      ),
    );
}

/** Keys are changed before a walk, and in its block, which may also delete, overwrite or refill. */
function meddling(start, walks, meddles) {
  const change = fc
    .tuple(integer(0, 2), integer(0, 3))
    .map(([at, n]) => code(`k[${at.rb}][0] = ${n.rb}`, `k[${at.ts}][0] = ${n.ts}`));
  const refill = pick(
    ...meddles.map(([rb, ts]) =>
      code(
        `attempt { ${rb} }.then { log << it.is_a?(Exception) }`,
        `log.push(attempt(() => ${ts}) instanceof Error)`,
      ),
    ),
  );
  return fc
    .tuple(
      fc.array(change, { maxLength: 2 }),
      pick(...walks),
      fc.oneof(change, refill),
      pick("even", "most"),
    )
    .map(([before, [rb, ts], during, style]) =>
      code(
        `k = [[0], [1], [2]]; c = ${start.rb}; log = []; ${before.map(({ rb }) => `${rb}; `).join("")}c.${rb} { |*a| ${during.rb}; answer([], "${style}", [log.push(0).size]) }; [c.to_a, log]`,
        `{ const k = [[0], [1], [2]], c = ${start.ts}, log = []; ${before.map(({ ts }) => `${ts}; `).join("")}c.${ts}(() => (${during.ts}, answer([], "${style}", [log.push(0)]))); return [c.toA(), log] }`,
      ),
    );
}

const WALKS = [
  ["each", "each"],
  ["count", "count"],
  ["delete_if", "deleteIf"],
  ["select!", "selectInPlace"],
];

const meddlingWithHash = meddling(
  code("k.zip(%w[a b c]).to_h.merge(7 => 8)", 'new Hash([...from(k).zip("abc"), [7, 8]])'),
  [...WALKS, ["each_value", "eachValue"], ["transform_values!", "transformValuesInPlace"]],
  [
    ["c.rehash", "c.rehash()"],
    ["c.replace({})", "c.replace({})"],
    ["c.compare_by_identity", "c.compareByIdentity()"],
  ],
);

// Without select!, which in Ruby looks a changed member up anew, and so may remove another or none.
const meddlingWithSet = meddling(code("Set[*k, 7]", "new HashSet([...k, 7])"), WALKS.slice(0, -1), [
  ["c.reset", "c.reset()"],
  ["c.replace([1])", "c.replace([1])"],
  ["c.delete(7)", "c.delete(7)"],
]);

const meddlingWithList = meddling(
  code("[*k, 7]", "List.of(...k, 7)"),
  [
    ...WALKS,
    ["collect", "collect"],
    ["select", "select"],
    ["find_index", "index"],
    ["group_by", "groupBy"],
  ],
  [
    ["c.pop", "c.pop()"],
    ["c.shift", "c.shift()"],
    ["c << 9 if c.size < 6 && log.size < 9", "c.size < 6 && log.length < 9 && c.append(9)"],
  ],
);

export const changes = fc.oneof(
  fc.oneof(meddlingWithHash, meddlingWithSet, meddlingWithList),
  {
    weight: 2,
    arbitrary: sequence(
      arrayOf(element, 6).map(({ rb, ts }) => code(rb, `List.from(${ts})`)),
      onList,
    ),
  },
  sequence(table, onHash),
  sequence(set, onSet),
);
