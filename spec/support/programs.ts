import fc from "fast-check";
import { boom } from "./fixtures";

// Random programs, each written out in Ruby (`rb`) and in TypeScript (`ts`).

function weigh(value, depth = 0) {
  if (value == null) return 0;
  if (typeof value === "boolean") return value ? 2 : 1;
  if (typeof value === "number") return Math.floor(Math.abs(value)) % 97;
  if (typeof value === "string") {
    return Buffer.from(value).reduce((sum, byte) => sum + byte, 0) % 97;
  }
  if (ArrayBuffer.isView(value)) return value.reduce((sum, byte) => sum + byte, 0) % 97;
  if (Array.isArray(value) && depth > 2) return value.length;
  if (Array.isArray(value)) {
    return [...value].reduce((sum, item) => sum + weigh(item, depth + 1), 1) % 97;
  }
  return (value.size ?? Object.keys(value).length) + 3;
}

/** Every block of a program: logs its call, and answers in some style, for any kind of value. */
export function answer(log, style, values) {
  const value = values.length > 1 ? values : values[0];
  log.push([style, value]);
  const weight = weigh(value);
  return {
    even: () => weight % 2 === 0,
    most: () => (weight % 4 === 0 ? null : 0),
    same: () => value,
    mod: () => weight % 3,
    key: () => [weight % 2, "k"],
    twice: () => [value, weight],
    rank: () => [weight % 3, log.length],
    weight: () => weight,
    order: () => weigh(values[0]) - weigh(values[1]),
    risky: () => (weight % 5 === 4 ? boom() : weight % 2 === 1),
  }[style]();
}

export const code = (rb, ts = rb) => ({ rb, ts });
export const both = (write, ...parts) =>
  code(write(...parts.map(({ rb }) => rb)), write(...parts.map(({ ts }) => ts)));
export const joined = (parts) => both((...texts) => texts.join(", "), ...parts);
export const literal = (value) => code(JSON.stringify(value));
export const pick = (...choices) => fc.constantFrom(...choices);

export const NIL = code("nil", "null");
export const integer = (min, max) => fc.integer({ min, max }).map(literal);
const fraction = fc.integer({ min: -20, max: 20 }).map((n) => literal(n / 4 + 0.125));
const string = pick("", "a", "b", "ab", "B", "1", "é").map(literal);
export const arrayOf = (item, maxLength) =>
  fc.array(item, { maxLength }).map((items) => both((all) => `[${all}]`, joined(items)));

export const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    integer(-2, 6),
    string,
    fraction,
    pick(NIL, code("nil", "undefined"), code("true"), code("false")),
    arrayOf(tie("value"), 3),
    tie("value").map(({ rb, ts }) => code(`{ "k" => ${rb} }`, `{ k: ${ts} }`)),
  ),
}));
/** `plain` and `show` both write these as `b[…]`. */
const bytes = fc
  .tuple(pick("", "\x80", "\x81", "\x80\x81"), pick("Buffer.from", "new Uint8Array"))
  .map(([text, make]) => {
    const codes = [0xff, ...Buffer.from(text, "latin1")];
    return code(`Bytes.new([${codes}])`, `${make}([${codes}])`);
  });
const pair = fc
  .tuple(fc.oneof(string, integer(0, 3)), value)
  .map((items) => both((all) => `[${all}]`, joined(items)));
const elements = fc.oneof(
  ...[value, value, integer(-2, 6), string, bytes, pair, arrayOf(integer(0, 2), 2)].map((item) =>
    arrayOf(item, 7),
  ),
);

const count = fc.oneof(
  { weight: 12, arbitrary: integer(0, 4) },
  { weight: 1, arbitrary: pick(code("-1"), code("1.5")) },
);
const pattern = fc.oneof(
  integer(0, 3),
  arrayOf(integer(0, 2), 2),
  pick(
    code("Numeric", "Number"),
    code("String"),
    code("Array"),
    code("/a/"),
    code("(1..3)", "range(1, 3)"),
    code("Set[1, nil]", "new Set([1, null])"),
  ),
);
const partner = fc.oneof(elements, pick(code("(1..2)", "range(1, 2)"), code("bag(7, 8)")));

const TESTS = ["even", "most", "same", "risky"];
const KEYS = ["mod", "key", "same", "twice", "risky"];

/** The names that keep Ruby's meaning on a List. */
const ON_LIST = {
  map: "collect",
  filter: "select",
  find: "detect",
  flatMap: "collectConcat",
  reduce: "inject",
  findIndex: "index",
  sort: "toSorted",
};
const PREDICATES = ["all", "any", "none", "one", "include"];

/** A call of one of `names`. `gives` is the kind of its result, on an eager receiver. */
function call(names, args, styles, gives) {
  return fc
    .tuple(pick(...names.split(" ")), fc.tuple(...args), pick(...styles))
    .map(([name, given, style]) => ({ name, given, style, gives }));
}

const NONE = [undefined];

const link = fc.oneof(
  call("map flatMap filterMap uniq", [], KEYS, "list"),
  call("select filter findAll reject takeWhile dropWhile", [], TESTS, "list"),
  call("grep grepV", [pattern], [undefined, "twice"], "list"),
  call("take drop", [count], NONE, "list"),
  call("compact uniq", [], NONE, "list"),
  call("zip", [partner], NONE, "list"),
  call("toA sort minmax", [], NONE, "forced"),
  call("first", [count], NONE, "forced"),
  call("sortBy minmaxBy", [], ["rank"], "forced"),
  call("minBy maxBy", [count], ["rank"], "forced"),
  call("partition", [], TESTS, "forced"),
  call("groupBy", [], KEYS, "hash"),
  call("toH", [], ["twice"], "hash"),
  call("tally toH", [], NONE, "hash"),
  call("toSet", [], [undefined, "key"], "set"),
  call("eachSlice eachCons cycle", [count], NONE, "enumerator"),
  call("eachWithIndex eachEntry reverseEach", [], NONE, "enumerator"),
  call("eachWithObject", [string], NONE, "enumerator"),
  call("map select reject flatMap filterMap groupBy partition", [], NONE, "enumerator"),
  call("chunk", [], KEYS, "enumerator"),
  call("chunkWhile sliceWhen sliceBefore sliceAfter", [], TESTS, "enumerator"),
  call("sliceBefore sliceAfter", [pattern], NONE, "enumerator"),
  call("chain", [partner], NONE, "enumerator"),
  call("withIndex", [integer(0, 2)], NONE, "enumerator"),
  { weight: 4, arbitrary: call("lazy", [], NONE, "lazy") },
);

const ending = fc.oneof(
  { weight: 4, arbitrary: call("toA", [], NONE) },
  call("first count min max minmax sum all any none one", [], NONE),
  call("first", [count], NONE),
  call("all any none one count find findIndex", [], TESTS),
  call("all any none one", [pattern], NONE),
  call("include count findIndex", [value], NONE),
  call("min max minmax", [], ["order"]),
  call("minBy maxBy minmaxBy sum", [], ["weight", "same"]),
  call("inject", [], ["twice", "weight", "risky"]),
  call("inject", [value], ["twice", "same"]),
  call(
    "inject",
    [pick(...["+", "-", "&", "|"].map((name) => code(`:${name}`, `"${name}"`)))],
    NONE,
  ),
  call("sum", [pick(code("[]"), code('""'), code("0.5"))], NONE),
  call("each withIndex eachWithIndex", [], [...TESTS, "key"]),
  { weight: 2, arbitrary: call("size next", [], NONE) },
);

/** These stop or go on by the block's answer, which differs for some consumers: see the differences. */
const listening = fc.tuple(
  call("find findIndex takeWhile dropWhile", [], NONE, "enumerator"),
  fc.oneof(call("toA size next", [], NONE), call("each withIndex", [], TESTS)),
);

function kindAfter(kind, { name, gives }) {
  if (kind === "lazy" && (gives === "list" || gives === "enumerator")) return "lazy";
  if (kind === "hash" && gives === "list" && /^(select|filter|reject|compact)$/.test(name)) {
    return "hash";
  }
  return gives === "forced" ? "list" : gives;
}

function send(receiver, kind, { name, given, style }) {
  const isEnumerator = kind === "enumerator" || kind === "lazy";
  // Ruby's Array#uniq skips the block for a single element.
  if (
    !isEnumerator &&
    /^(each|withIndex|size|next|uniq)$/.test(name) &&
    (name !== "uniq" || kind === "list")
  ) {
    const toEnum = code(`${receiver.rb}.each_entry`, `${receiver.ts}.eachEntry()`);
    return send(toEnum, "enumerator", { name, given, style });
  }
  if (name === "size") return both((target) => `${target}.size`, receiver);
  if (name === "next") {
    const steps = "[e.peek(), e.next(), attempt(() => e.next()), attempt(() => e.next())]";
    return code(
      `(e = ${receiver.rb}; [e.peek, e.next, attempt { e.next }, attempt { e.next }])`,
      `(e = ${receiver.ts}, ${steps})`,
    );
  }
  const rubyName =
    name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`) +
    (PREDICATES.includes(name) ? "?" : "");
  const args = style
    ? [...given.map(({ ts }) => ts), `(...a) => answer(log, "${style}", a)`]
    : given.map(({ ts }) => ts);
  return code(
    `${receiver.rb}.${rubyName}(${joined(given).rb})${style ? ` { |*a| answer(log, "${style}", a) }` : ""}`,
    `${receiver.ts}.${(kind === "list" && ON_LIST[name]) || name}(${args.join(", ")})`,
  );
}

/** Whether a program runs into one of spec/examples/differences.txt. */
function hasListedDifference(steps) {
  const has = (pattern) => steps.some(({ name, style }) => pattern.test(name) && !style);
  const takesNone = steps.some(({ name, given }) => name === "take" && given[0].rb === "0");
  if (has(/^lazy$/) && (takesNone || has(/^(find|findIndex|takeWhile|dropWhile)$/))) return true;
  const endsOnEnumerator = /^(next|size|each|withIndex|eachWithIndex)$/.test(steps.at(-1).name);
  // After a step that knows its size, the same would show in the blocks of a lazy map.
  const windows = steps.findLastIndex(({ name }) => name === "eachCons");
  if (
    has(/^lazy$/) &&
    steps.slice(0, Math.max(windows, 0)).some(({ gives }) => /^(list|forced|hash|set)$/.test(gives))
  ) {
    return true;
  }
  return has(/^chain$/) && endsOnEnumerator;
}

/** A chain of methods. Its answer holds the result or error, each block call, and the pulls. */
export const chains = fc
  .tuple(
    pick("bag", "sized", "from", "subclassed"),
    elements,
    fc.array(link, { maxLength: 4 }),
    fc.oneof({ weight: 9, arbitrary: fc.tuple(ending) }, listening),
  )
  .filter(([, , links, last]) => !hasListedDifference([...links, ...last]))
  .map(([wanted, items, links, last]) => {
    // Ruby's classes have their own form of some methods. `each_entry` is Enumerable's on all.
    let chain = wanted === "subclassed" ? code("s.each_entry", "s.eachEntry()") : code("s");
    let kind = wanted === "subclassed" ? "enumerator" : "bag";
    for (const step of [...links, ...last]) {
      chain = send(chain, kind, step);
      kind = kindAfter(kind, step);
    }
    // Ruby's eachCons does not read a source that says it is too short, and this one does.
    const hasWindows = links.some(({ name }) => name === "eachCons");
    const maker = hasWindows ? "bag" : wanted;
    // Ruby leaves a source open when `next` stops short, and `from` counts nothing.
    const counts =
      maker === "from" ? "0" : last.at(-1).name === "next" ? "s.pulled" : "s.pulled, s.closed";
    const make =
      maker === "from"
        ? code(`Wrapper.new(${items.rb})`, `from(${items.ts})`)
        : code(`${maker}(*${items.rb})`, `${maker}(...${items.ts})`);
    return code(
      `s = ${make.rb}; log = []; r = attempt { plain(${chain.rb}) }; [r, log, ${counts}]`,
      `{ let e; const s = ${make.ts}, log = [], r = attempt(() => plain(${chain.ts})); return [r, log, ${counts}] }`,
    );
  });

const big = fc.bigInt({ min: -(2n ** 70n), max: 2n ** 70n }).map((n) => code(`${n}`, `${n}n`));

const fold = (operands, names) =>
  fc
    .tuple(fc.array(operands, { minLength: 2, maxLength: 3 }), pick(...names.split(" ")))
    .map(([items, name]) => both((all) => `bag(${all}).inject("${name}")`, joined(items)));

/** Folds by an operator, on operands whose results a number can hold exactly. */
export const folds = fc.oneof(
  fold(
    fc.oneof(integer(-9, 9), integer(-99999, 99999), fraction),
    "+ - * / % div fdiv & | ^ gcd lcm",
  ),
  fold(big, "+ - * / % div & | ^ gcd lcm"),
  fold(integer(-9, 20), "<< >>"),
  fc
    .array(fc.double({ min: -1e15, max: 1e15, noNaN: true }).filter((n) => !Number.isInteger(n)))
    .map((items) => code(`bag(${items.join(", ")}).sum()`)),
);

export function rangeOf(begins, ends) {
  return fc
    .tuple(begins, ends, fc.boolean())
    .map(([begin, end, excludes]) =>
      code(
        `(${begin.rb}${excludes ? "..." : ".."}${end.rb})`,
        `range(${begin.ts}, ${end.ts}, { excludeEnd: ${excludes} })`,
      ),
    );
}

const tenth = fc
  .integer({ min: -30, max: 60 })
  .filter((n) => n % 10 !== 0)
  .map((n) => literal(n / 10));
const bound = fc.oneof({ weight: 3, arbitrary: integer(-3, 6) }, tenth);
const closed = rangeOf(bound, bound);
const open = rangeOf(fc.oneof(bound, pick(NIL)), fc.oneof(bound, pick(NIL)));
const text = fc.string({ unit: pick(..."abyzAZ0189-."), maxLength: 3 }).map(literal);
const texts = rangeOf(text, text);

function ask(ranges, rb, ts, argument = pick(NIL)) {
  return fc
    .tuple(ranges, argument)
    .map(([range, given]) =>
      code(`${range.rb}.${rb.replace("$", given.rb)}`, `${range.ts}.${ts.replace("$", given.ts)}`),
    );
}

/** Questions to ranges of numbers and of strings. */
export const ranges = fc.oneof(
  ...["min", "max", "minmax", "count", "first", "last"].map((name) => ask(open, name, `${name}()`)),
  ...["min", "max", "first", "last"].map((name) =>
    ask(open, `${name}($)`, `${name}($)`, integer(0, 4)),
  ),
  ask(open, "size", "size"),
  ask(closed, "sum", "sum()"),
  ask(closed, "reverse_each.to_a", "reverseEach().toA()"),
  ask(closed, "step($).to_a", "step($).toA()", bound),
  ask(closed, "step($).size", "step($).size", bound),
  ask(open, "cover?($)", "cover($)", fc.oneof(bound, open)),
  ask(open, "include?($)", "include($)", bound),
  ask(open, "overlap?($)", "overlap($)", open),
  ask(closed, "bsearch { it >= $ }", "bsearch(n => n >= $)", bound),
  ask(
    closed,
    "bsearch { $ <=> it.floor / 2 }",
    "bsearch(n => compare($, Math.floor(n) >> 1))",
    integer(-1, 3),
  ),
  ask(texts, "max($)", "max($)", integer(0, 4)),
  ask(texts, "first(40)", "first(40)"),
  ask(texts, "include?($)", "include($)", text),
  ask(texts, "step($).first(5)", "step($).first(5)", integer(1, 3)),
  ask(rangeOf(text, pick(NIL)), "first(12)", "first(12)"),
);
