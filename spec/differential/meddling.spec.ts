import { startReferee } from "../support/ruby";
import { answerTo } from "../support/run";

// Every method with a block, on each collection, under a block that adds, deletes or clears.

const COMMON = `all? any? chunk collect collect_concat count cycle(2) detect drop_while each each_cons(2) each_entry
  each_slice(2) each_with_index each_with_object(0) filter_map find_all grep_v(0) group_by inject(0) max max(2) max_by
  max_by(2) min min_by minmax minmax_by none? one? partition reject reverse_each select slice_after slice_before slice_when
  chunk_while sort_by sum take_while to_h to_set uniq zip([7]) delete_if keep_if reject! select!`;

const COLLECTIONS = {
  List: {
    start: ["[3, 1, 2]", "List.of(3, 1, 2)"],
    methods: `${COMMON} bsearch bsearch_index combination(2) each_index fill(0) index map! permutation(2) product([7])
      repeated_combination(2) repeated_permutation(2) rfind rindex sort:toSorted sort! sort_by! uniq! fetch(9) fetch_values(9,0) delete(9)`,
    changes: {
      adds: ["c << 5", "c.append(5)"],
      "deletes the first": ["c.shift", "c.shift()"],
      "deletes the last": ["c.pop", "c.pop()"],
      clears: ["c.clear", "c.clear()"],
    },
  },
  Hash: {
    start: ["{ 3 => 4, 1 => 5, 2 => 6 }", "new Hash([[3, 4], [1, 5], [2, 6]])"],
    methods: `${COMMON} flat_map each_key each_pair each_value find_index sort transform_keys transform_keys! transform_values transform_values!
      merge(c.dup) update(c.dup) fetch(9) fetch_values(9,3) delete(9):remove`,
    changes: {
      adds: ["c[9] = 9", "c.set(9, 9)"],
      overwrites: ["c[2] = 0 if c.key?(2)", "c.has(2) && c.set(2, 0)"],
      "deletes the first": ["c.delete(3)", "c.delete(3)"],
      "deletes the last": ["c.delete(2)", "c.delete(2)"],
      clears: ["c.clear", "c.clear()"],
    },
  },
  HashSet: {
    start: ["Set[3, 1, 2]", "new HashSet([3, 1, 2])"],
    methods: `${COMMON} flat_map classify divide find_index map! sort`,
    changes: {
      adds: ["c << 9", "c.add(9)"],
      "deletes the first": ["c.delete(3)", "c.delete(3)"],
      "deletes the last": ["c.delete(2)", "c.delete(2)"],
      clears: ["c.clear", "c.clear()"],
    },
  },
};

const COMPARES = /^(max|min|minmax|sort!?)$/;

/** What the block answers, so that the method goes on to the end. `n` counts its calls. */
function answerFor(name) {
  if (COMPARES.test(name)) return ["a[0] <=> a[1]", "compare(a[0], a[1])"];
  if (name === "to_h") return ["[n, a.flatten]", "[n, a.flat()]"];
  if (/^(any|none|one|detect|r?find|r?index|find_index|bsearch.*)\??$/.test(name)) {
    return ["false", "false"];
  }
  if (/^(reject|select|delete_if|keep_if|find_all|partition)/.test(name)) {
    return ["n != 2", "n !== 2"];
  }
  return ["-n", "0 - n"];
}

const camelCase = (name) =>
  name
    .replace("?", "")
    .replace("!", "InPlace")
    .replace(/_(.)/g, (_, letter) => letter.toUpperCase());

function programsOf({ start, methods, changes }) {
  return methods.split(/\s+/).flatMap((method) => {
    const [, name, args = "", ours = camelCase(name)] = /^([\w?!]+)(?:\((.*)\))?(?::(\w+))?$/.exec(
      method,
    );
    const [rubyAnswer, answer] = answerFor(name);
    const [rubyRead, read] = /^(chunk|slice_)/.test(name) ? [".to_a", ".toA()"] : ["", ""];
    // How often a comparator is called is left open.
    const log = COMPARES.test(name) ? "" : ", log";
    return Object.entries(changes).map(([what, [rubyChange, change]]) => ({
      title: `${ours} ${what}`,
      rb: `c = ${start[0]}; n = 0; log = []; [attempt { c.${name}(${args}) { |*a| log << a.flatten; (${rubyChange}) if (n += 1) == 1; ${rubyAnswer} }${rubyRead} }, c${log}]`,
      ts: `{ const c = ${start[1]}; const log = []; let n = 0; return [attempt(() => c.${ours}(${args && `${args.replace("dup", "clone()")}, `}(...a) => (log.push(a.flat(9)), ++n === 1 && (${change}), ${answer}))${read}), c${log}] }`,
    }));
  });
}

/** differences.txt has the first two. In the last, a small Hash of Ruby's shows a key that it no longer has. */
const LISTED = [
  "List select deletes the first",
  "List select clears",
  "Hash transformValuesInPlace deletes the first",
];

let askRuby;
beforeAll(async () => {
  askRuby = await startReferee();
}, 60_000);

test.each(Object.keys(COLLECTIONS))(
  "a %s gives Ruby's answer and ends as Ruby's does",
  (kind) => {
    const outcomes = programsOf(COLLECTIONS[kind]).map(({ title, rb, ts }) => [
      title,
      askRuby(rb),
      answerTo(ts),
    ]);
    // Ruby refuses a new key during a pass, and a Map takes it.
    const isListed = ([title, ruby]) =>
      LISTED.includes(`${kind} ${title}`) ||
      (kind !== "List" && title.endsWith("adds") && ruby.startsWith("[raises Error"));
    expect(
      outcomes
        .filter((outcome) => outcome[1] !== outcome[2] && !isListed(outcome))
        .map((outcome) => outcome.join("  ")),
    ).toEqual([]);
  },
  60_000,
);
