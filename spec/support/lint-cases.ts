// Each case is a function body with one mistake, and for each suggestion, the Ruby whose answer it gives.

export const PRELUDE = `import { from, Hash, HashSet, List, range, scan as findAll } from "ruby-enumerable";
const a = List.of(3, 1, 2), none = new List<number>(), grid = List.of([1, 2], []), pairs = a.zip(a);
const h = new Hash({ x: 1 }), s = new HashSet([1]), t = new HashSet([1, 2]), array = [10, 9], words = ["b", "a"];
const nils = new Hash<string, number | undefined>([["k", undefined]]), flags = new Hash({ k: false as boolean });
const i = a.size - 4, zero = a.index(3), nothing = a.index(7), maybe = a as List<number> | undefined;
`;

export const RUBY_PRELUDE = `a = [3, 1, 2]; none = []; grid = [[1, 2], []]; pairs = a.zip(a)
h = { "x" => 1 }; s = Set[1]; t = Set[1, 2]; array = [10, 9]; words = %w[b a]
nils = { "k" => nil }; flags = { "k" => false }; i = -1; zero = 0; nothing = nil
`;

/** By rule: what `porting` reports, and so `strict` too. */
export const KNOWN = {
  "ruby-meaning": [
    ["return [a.sort(), a]", "[a.sort, a]", "[a.sort!, a]"],
    ['return [(a)["sort"](), a]', "[a.sort, a]", "[a.sort!, a]"],
    ['return [maybe?.["reverse"](), a]', "[a.reverse, a]", "[a.reverse!, a]"],
    ["return [a.toA().reverse(), a]", "[a.reverse, a]", "[a.reverse!, a]"],
    [
      "const rows = List.of(a); return [rows.max(() => 0)!.reverse(), a]",
      "[a.reverse, a]",
      "[a.reverse!, a]",
    ],
    ["a.concat([4]); return a", "a.concat([4])"],
    ["a.concat(4); return a"],
    ["return a.slice(1, 1).sum()", "a.slice(1, 1).sum"],
    ["const part = a.slice(1, 2); return [...part]", "a.slice(1, 2)"],
    ["return a.fill(0, 1, 1)", "a.fill(0, 1, 1)"],
    ["return a.push(4)", "a.push(4)"],
    ["return a.unshift(4)", "a.unshift(4)"],
    ["return a.push(4) + 1"],
    ["return a.join()", "a.join"],
    ['return grid.join("-")', 'grid.join("-")'],
    ["return grid.join()", "grid.join"],
    ['return List.of("7", "8").map(parseInt)', "%w[7 8].map(&:to_i)"],
    [
      "const both = (n: number, m = 0) => [n, m]; return a.flatMap(both)",
      "a.flat_map { |n, m = 0| [n, m] }",
    ],
    ["const add = (n: number, m: number) => n + m; return a.map(add)"],
    ["return a.reduce(Math.max as (...all: unknown[]) => number, 0)"],
    ["return a.filter((n) => n - 1)", "a.filter { it - 1 }"],
    ["return a.find((n) => n < 3 && n - 1)", "a.find { it < 3 && it - 1 }"],
    ["return a.findIndex((n) => n > 7)", "a.find_index { it > 7 }"],
    ["return a.findIndex((n) => n > 2) + 1", "a.find_index { it > 2 } + 1"],
    ["const either = a as List<number> | number[]; return [either.sort(), a]"],
    ["return a.eachCons(2).toA().map((x, y) => [y, x])", "a.each_cons(2).map { |x, y| [y, x] }"],
    ["return List.of<number[] | number>([1]).fill([], 0, 3)"],
    ["return none.reduce((x, y) => x + y)", "none.reduce { |x, y| x + y }"],
    ["return pairs.map((x, y) => [y, x])", "pairs.map { |x, y| [y, x] }"],
    ["return a.entries()", "a.entries"],
    ['return h.delete("x")', 'h.delete("x")'],
    ['const h = nils; if (h.delete("k")) return 1'],
    ["return h.keys()", "h.keys"],
    ["const all = h.values(); return [[...all], from(all).sum()]", "[h.values, h.values.sum]"],
    ["return h.entries()", "h.entries"],
    ["return h.clear()"],
    [
      "let all: unknown; h.forEach((name, n) => (all = [name, n])); return all",
      "h.each { |name, n| break [name, n] }",
    ],
    ["return s.add(1)", "s.add?(1)"],
    ["return s.delete(2)", "s.delete(2)", "s.delete?(2)"],
    ["return s.clear()"],
    ["return s.entries()", "s.entries"],
  ],
  "dropped-copy": [
    ["a.sortBy((n) => -n); return a"],
    ["maybe?.uniq(); return a"],
    ["List.of(a).each((row) => row.toReversed()); return a"],
    ["h.merge({ y: 2 }); return h"],
    ["h.transformValues((n) => n + 1); return h"],
  ],
  "ruby-regexp": [
    ["return from(words).grep(/\\A\\d+\\z/)"],
    ...["\\h", "\\Z", "\\R", "\\K", "[[:alpha:]_]", "[\\h]"].map((pattern) => [
      `return /${pattern}/`,
    ]),
  ],
  "slice-index": [["return a.slice(1)", "a.slice(1)"], ["return a.slice(1).sum()"]],
  "hash-for-each": [
    [
      "let all: unknown; a.groupBy(() => 0).forEach(([key, group]) => (all = [key, group])); return all",
      "a.group_by { 0 }.first",
    ],
    ["let all: unknown; h.forEach((value, key) => (all = [key, value])); return all", "h.first"],
    ["h.forEach((n) => n)"],
    ["const h = new Hash({ x: [1] }); h.forEach(([n]: number[]) => n)"],
  ],
  "value-search": [
    ["return grid.includes([1, 2])", "grid.include?([1, 2])"],
    ["return grid.indexOf([])", "grid.index([])"],
    ["return List.of({ n: 1 }).lastIndexOf({ n: 1 })", "[{ n: 1 }].rindex({ n: 1 })"],
    ["class Id { equals() { return true } } return List.of(new Id()).includes(new Id())", "true"],
  ],
  "list-constructor": [
    ["return new List(2, 0)", "Array.new(2, 0)"],
    ["return new List<number>(2).map(() => 1)", "Array.new(2).map { 1 }"],
    ["return new List<unknown>(2, () => 1)"],
  ],
  "negative-index": [
    ["return a[-1]", "a[-1]"],
    ["return a[-1] + 1", "a[-1] + 1"],
    ["return maybe?.[-2]", "a[-2]"],
    ["const last = () => a[-1]; return last() + 1", "a[-1] + 1"],
    ["return [(a[-1] = 9), a]", "[a[-1] = 9, a]"],
    ["a[-1] += 1"],
    ["a[-1]! += 1"],
    ["({ last: a[-1] } = { last: 0 })"],
    ["[a[-1]] = [0]"],
  ],
  "collection-comparison": [
    ["switch ([i, 1]) { case [-1, 1]: return 1 }"],
    ["return a === a.clone()", "a == a.dup"],
    ["return h !== h.clone()", "h != h.dup"],
    ["return range(1, 2) == range(1, 2)", "(1..2) == (1..2)"],
    ["return t <= s", "t <= s"],
    ["return t > s", "t > s"],
    ["return h < h.merge({ y: 2 })", 'h < h.merge("y" => 2)'],
    ["return a < a"],
    ["const equals = 1; return [equals, a === a]"],
  ],
  "collection-string": [
    ["return `${a}`", '"#{a}"'],
    ['return "is " + h', '"is " + h.to_s'],
    ['return h + " is"', 'h.to_s + " is"'],
    ["return String(s)", "s.to_s"],
    ["return grid.toString()", "grid.to_s"],
    ["class Row extends List<1> { override toString() { return super.toString() } }"],
  ],
  "nil-insert": [
    ['return nils.getOrInsert("k", 1)', 'nils["k"] ||= 1'],
    ['return [flags.getOrInsert("k", true)]', '[flags["k"] ||= true]'],
    ['const own = { nils }; return own.nils.getOrInsert("k", 1)', 'nils["k"] ||= 1'],
    ['return nils.clone().getOrInsert("k", 1)'],
    ['return nils.getOrInsertComputed("k", () => 1)'],
  ],
};

/** What `porting` reports that is no call under a name of Ruby's. */
export const KNOWN_FORMS = {
  "ruby-meaning": [
    ["return { ...h }"],
    ["return Object.keys(h)"],
    ["return Object.assign({}, h)"],
    ["for (const key in h) return key"],
    ["return List.of([[1]]).flat()", "[[[1]]].flatten"],
    ["return range(3, 1).toA()"],
    ['return range("c", "a").toA()'],
    ["for (const n of range(3n, 1n)) return n"],
    ["return range(1, -1).toA()"],
  ],
};

/** By rule: what only `strict` reports. */
export const POSSIBLE = {
  "ruby-meaning": [
    ["a.each((n) => { if (n > 1) return n })"],
    ["a.eachCons(2).each(function (row) { return row })"],
    ['return ["10", "9"].map(Number).sort()', '"10 9".split.map(&:to_i).sort'],
    ['return [..."ab"].join()', '"ab".chars.join'],
    ["return [words.reverse(), words]", "[words.reverse, words]"],
    ["return array.slice(1, 1)", "array.slice(1, 1)"],
    ["array.concat([1])"],
  ],
  "slice-index": [["return array.slice(1)", "array.slice(1)"]],
  "value-search": [
    ["return [[1]].includes([1])", "[[1]].include?([1])"],
    [
      "const has = <T,>(all: List<T>, x: T) => all.includes(x); return has(grid, [])",
      "grid.include?([])",
    ],
  ],
  "list-constructor": [
    ["return new Array(2, 0)", "Array.new(2, 0)"],
    ["return Array<number>(2).map(() => 1)", "Array.new(2).map { 1 }"],
  ],
  "negative-index": [["return array[-1]", "array[-1]"], ["array[-1] = 0"]],
  "collection-comparison": [
    ["return array === array.slice()", "array == array.dup"],
    ["return new Date(0) === new Date(0)", "Time.at(0) == Time.at(0)"],
    ["return new Date(0) < new Date(1)"],
    ["class Id { compareTo() { return 0 } } return new Id() <= new Id()"],
    ["class Id { equals() { return true } } return new Id() !== new Id()", "false"],
    ["const same = <T,>(x: T, y: T) => x === y; return same([1], [1])", "[1] == [1]"],
  ],
  "collection-string": [["return `${words}`", '"#{words}"'], ["return <T,>(x: T) => `${x}`"]],
  "computed-index": [
    ["return i > -5 ? a[i - 1] : 0", "a[-2]"],
    ["let k = 1; if (k > 0) { k -= 1; return a[k - 1] }", "a[-1]"],
    ["return a[i]", "a[i]"],
    ["const n: number = array[i - 1]; return n", "array[i - 1]"],
    ["a[i] = 0; return a", "a[i] = 0; a"],
    ["a[i]++"],
    ["return a[a.size > 1 ? -zero! : 0] ?? 0"],
    ["return a[Math.floor(i / 2)]", "a[i / 2]"],
  ],
  "integer-division": [
    ["return i / 2", "i / 2"],
    ["return -1 % 5", "-1 % 5"],
    ["return -7n / 2n", "-7 / 2"],
    ["let n = -7; n %= 2 + 1; return n", "n = -7; n %= 2 + 1"],
  ],
  truthiness: [
    ["if (a.index(3)) return 1; return 2", "a.index(3) ? 1 : 2"],
    ["return List.of(0).min() || 9", "[0].min || 9"],
    [
      'let name = words[0].trim().replace("b", ""); name ||= "x"; return name',
      'name = ""; name ||= "x"',
    ],
    ["return !zero", "!zero"],
    ["return !zero === false", "!zero == false"],
    ["return a.empty() || zero ? 1 : 2", "a.empty? || zero ? 1 : 2"],
    ["return zero && 1"],
    ["while (i + 1) break"],
    ["return <T,>(x: T) => x || 1"],
  ],
  "string-split": [
    ['return " a  b".split(" ")', '" a  b".split(" ")'],
    ['return "a,b,,".split(/,/).length', '"a,b,,".split(/,/).length'],
    ['return "a=b=c".split("=", 2)'],
  ],
  "ruby-regexp": [
    ['return from(["a\\nb"]).grep(/^b/)', '["a\\nb"].grep(/^b/)'],
    ['const last = /\\w$/; return findAll("a\\nb", last)', '"a\\nb".scan(/\\w$/)'],
  ],
  "nil-in-template": [
    ["return String(nothing)", "nothing.to_s"],
    ['return "is " + nothing + "."', '"is #{nothing}."'],
    ['let text = "is "; text += nothing; return text', '"is #{nothing}"'],
    ["return `is ${nothing}`", '"is #{nothing}"'],
    ["return `${none.first()?.toFixed()}`", '"#{none.first&.to_s}"'],
  ],
};

/** What neither config reports. */
export const QUIET = [
  "let mean = 0.0; for (const n of a) mean += n; return mean / a.size",
  "[i > 0 ? a[i - 1] : 0, i === 0 ? 0 : a[i - 1], 2 <= i && a[i - 2], i < a.size || a[i - a.size]]",
  "for (let k = 2; k > 0; k--) a[k - 1]; if (i < 1 || a.empty()) return; const before = i - 1; return a[before]",
  "[/\\\\A[$^]/, /[:alpha:]/, /\\p{L}/u, /^a/.test('a'), from(words).grep(/^a/m), from(words).grep(/[^a]\\$/)]",
  "void a.uniq(); a.uniqInPlace(); s.merge([1]); array.toSorted(); switch (maybe) { case undefined: }",
  "const at = a.findIndex((n) => n > 7); if (at === -1) return; const n = grid.indexOf([]); return n < 0",
  "let at; at = a.findIndex((n) => n > 7); switch (at) { case -1: } return ~grid.lastIndexOf([])",
  "const find = () => a.findIndex((n) => n > 7); return find() >= 0",
  "[!!i, !!(zero && i)]; while (none.length) break; if (!h.size || a.count()) words.filter((w) => w.length)",
  "words.toSorted((x, y) => x.localeCompare(y) || x.length - y.length || 0)",
  "const rate = 0.5; [Math.PI / 2, Math.sqrt(i) / 2, i / rate, Math.floor(i / 2), Math.ceil(i / 2 + 1), Math.abs(-0.5) / i]",
  "[i % 2 === 0, a.length % 2]; array.sort(); a.sort(); a.reverse(); a.each(() => words.reverse())",
  "pairs.map((pair, at) => [pair, at]); pairs.map((x, n) => x[0] + n); grid.map((x, y) => [x, y])",
  'if (s.delete(2) || h.delete("x")) return; const isGone = s.delete(1); if (!isGone) s.delete(1) && a.pop()',
  "for (let at = 0; at < 2; at++) [a[at], a[at + 1], a[a.length - 1], a.slice(at, at + 2)]",
  "grid.flat(); List.of([[1]]).flat(1); [range(3, 1).step(-1), a.sublist(range(1, -1)), range(1, 3), { ...words }]",
  "const mapped = a.map().each((n) => { return n }); a.each(() => { return }); return a.map((n) => { return n })",
  "<T extends number, U extends Set<1>>(x: T, y: T, u: U) => [x === y, x < y, `${x}`, u ? 1 : 2]; `${JSON.parse('1')}`",
  "a.map((n) => n).reverse(); a.first(2).sort(); from(a).toA().sort(); List.of(2, 1).sort().reverse()",
  "a.slice(0, -1); a.slice(0, 2); a.slice(1, -1); a.slice(); const both = a.clone().concat([1])",
  'a.push(1); a.each((n) => none.push(n)); void a.map(String); a.reduce((x, y) => x + y, 0); a.join("-")',
  "for (const key of h.keys()) [key, ...h.values(), List.from(h.entries()), h.keys().next()]",
  "for (const [at, n] of a.entries()) [at, n]; h.clear(); s.delete(1)",
  'a.includes(1); class Node {} List.of(new Node()).includes(new Node()); words.indexOf("a")',
  "new List(); new List(0); new List(1, 2, 3); new List<number>(3).fill(0); new List('a', 'b')",
  "class Row extends List<number> { constructor(n: number, m: number) { super(n + m) } } new Row(1, 2)",
  'a[0]; a[0] = 1; a["length"]; ({ 1: 2 } as Record<number, number>)[i]; "ab"[i]',
  "maybe === undefined; maybe == null; a.size === 3; new Map() === new Map(); `${range(1, 2)} ${i}`",
  'h.getOrInsert("x", 1); i / 2.0; (i * 1.0) / 2; if (maybe && !a.empty() && zero != null) zero ?? 1',
  'words.map((word) => word).sort(); [..."ab"].reverse(); new Map().forEach(() => 0); String.raw`${a}`',
];
