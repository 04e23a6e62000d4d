import { isPlainCall, renamed, renamedToNilable, renamedToOtherType } from "../fixes.js";
import type { Edit } from "../edits.js";
import type { LintedFile, MethodCall } from "../file.js";
import { isFresh } from "../fresh.js";
import { expectsRowAndIndex, pairPattern, takesAnyType } from "../pairs.js";
import type { Fix } from "../rule.js";
import {
  is,
  isCount,
  isTestedAsIndex,
  isUsed,
  nameOf,
  type Node,
  numberIn,
  parametersOf,
} from "../syntax.js";
import { type MeaningCheck, ZERO_IS_TRUE } from "./messages.js";

/** Ruby's method gives its block no index, unless it is asked through `withIndex`. */
function rubyName({ args }: MethodCall, name: string): string {
  return parametersOf(args[0]).length > 1 ? `${name}().withIndex` : name;
}

function hasCallback({ args, file }: MethodCall): boolean {
  return args.length > 0 && file.types.isFunction(args[0]);
}

/** Whether a List was plainly made of rows of one length, such as those of `eachCons(2)`. */
function isMadeOfRows(list: Node, file: LintedFile): boolean {
  const node = file.flow.origin(list);
  if (!is(node, "CallExpression") || !is(node.callee, "MemberExpression")) return false;
  const makesRows = /^(eachCons|eachSlice|\w*[cC]ombination|\w*[pP]ermutation|transpose)$/.test(
    nameOf(node) ?? "",
  );
  return makesRows || isMadeOfRows(node.callee.object, file);
}

/** `(key, value) =>` over pairs, or `(a, b) =>` over rows. */
const unspreadPair: MeaningCheck = (site) => {
  const { args, file, member, name } = site;
  const { types } = file;
  const list = member.object;
  const parameters = parametersOf(args[0]);
  if (parameters.length < 2 || expectsRowAndIndex(file, args[0])) return undefined;
  if (!types.holdsPairs(list) && !(types.mayHoldArrays(list) && isMadeOfRows(list, file))) {
    return undefined;
  }
  const edit = pairPattern(file, parameters);
  const compiles =
    isPlainCall(site) &&
    parameters.every((one, at) => types.fitsParameter(list, at, one) || takesAnyType(file, one));
  return {
    messageId: "pairs",
    data: { name, fix: "" },
    guess: "the two parameters are the parts of one element",
    fixes: edit && compiles ? [{ label: `(${edit[1]})`, edits: [edit] }] : [],
  };
};

/** A function that is passed by its name, such as `parseInt`, takes the index without anybody seeing it. */
function takesIndex({ args, file }: MethodCall, ownCount: number): boolean {
  const isInline = is(args[0], "ArrowFunctionExpression", "FunctionExpression");
  return args.length > 0 && !isInline && file.types.takesMoreThan(ownCount, args[0]);
}

const mapping =
  (fix: string): MeaningCheck =>
  (site) => {
    if (!takesIndex(site, 1)) return unspreadPair(site);
    const isCallable = site.args.length === 1 && !site.file.types.needsMoreThan(1, site.args[0]);
    return {
      messageId: "index",
      data: { name: site.name, fix },
      fixes: isCallable ? [renamed(site, fix)] : [],
    };
  };

const testing =
  (name: string): MeaningCheck =>
  (site) => {
    const { args, file } = site;
    if (!hasCallback(site) || !file.types.mayGiveZero(args[0])) return unspreadPair(site);
    const [block] = args;
    if (is(block, "ArrowFunctionExpression") && isCount(block.body)) return undefined;
    const fix = rubyName(site, name);
    return (
      unspreadPair(site) ?? {
        messageId: "truthiness",
        data: { name: site.name, fix },
        guess: ZERO_IS_TRUE,
        fixes: [withRubysBlock(site, fix)],
      }
    );
  };

/** A predicate that gives a number or a string does not compile, so it has to say what Ruby would make of that. */
function withRubysBlock(site: MethodCall, name: string): Fix {
  const { args, file } = site;
  const [block] = args;
  const none = { label: name, edits: undefined };
  if (args.length > 1 || parametersOf(block).length > 2 || takesIndex(site, 1)) return none;
  if (!file.types.mayGiveZero(block)) return renamed(site, name);
  if (!is(block, "ArrowFunctionExpression") || block.returnType) return none;
  // TypeScript refuses `??` after a choice of literals.
  if (is(block.body, "BlockStatement", "ConditionalExpression")) return none;
  const { body } = block;
  const test = file.types.mayBeFalse(body)
    ? `(${file.operandText(body)} ?? false) !== false`
    : `${file.operandText(body)} != null`;
  return renamed(site, name, [body.range, test]);
}

const givingLength =
  (fix: string): MeaningCheck =>
  (site) =>
    isUsed(site.call)
      ? {
          messageId: "length",
          data: { name: site.name, fix },
          fixes: renamedToOtherType(site, fix),
        }
      : undefined;

/** The fixes of `sort` or `reverse`. A copy of a tuple or of a subclass is of another type. */
function copyOrInPlace(site: MethodCall, copying: string): Fix[] {
  const { name, call, member, file } = site;
  const canCopy = file.types.isBareArray(member.object) || file.takesAnything(call);
  const inPlace = { ...renamed(site, `${name}InPlace`), guess: `this is Ruby's ${name}!` };
  return canCopy ? [renamed(site, copying), inPlace] : [inPlace];
}

/** Whether a value may be written into a block, which works it out for each element. */
function isConstant(node: Node, file: LintedFile): boolean {
  if (!is(node, "Identifier")) {
    return numberIn(node) !== undefined || (is(node, "Literal") && !("regex" in node));
  }
  return (
    file.flow.variable(node.name, node)?.references.every((one) => one.init || !one.isWrite()) ??
    true
  );
}

/** What is checked of each method of a List or an array. */
export const ON_LISTS: Record<string, MeaningCheck | undefined> = {
  sort(site) {
    const { call, args, member, kind, file } = site;
    const isOrderedAlike =
      kind === "List" || args.length > 0 || file.types.holdsStrings(member.object);
    if (!isUsed(call) || (isOrderedAlike && isFresh(member.object, file))) return undefined;
    return { messageId: "sort", fixes: copyOrInPlace(site, "toSorted") };
  },
  reverse(site) {
    if (!isUsed(site.call) || isFresh(site.member.object, site.file)) return undefined;
    return {
      messageId: "reverse",
      fixes: copyOrInPlace(site, "toReversed"),
    };
  },
  concat(site) {
    const { call, args, member, file } = site;
    if (isFresh(member.object, file) && isUsed(call)) return undefined;
    const areArrays = args.every(
      (arg) => /^(List|Array)$/.test(file.types.kindOf(arg) ?? "") && !file.types.isUnion(arg),
    );
    return { messageId: "concat", fixes: areArrays ? [renamed(site, "concatInPlace")] : [] };
  },
  slice(site) {
    const { args, file } = site;
    const [start, end] = args.map(numberIn);
    // From zero, an end is a length. A negative one can only have been meant as an end.
    if (args.length !== 2 || start === 0 || (end ?? 0) < 0) return undefined;
    // So can one that is counted from the start.
    if (file.textOf(args[1]).startsWith(`${file.textOf(args[0])} + `)) return undefined;
    const fits = !args.some((arg) => file.types.mayBeNil(arg));
    return {
      messageId: "slice",
      guess: "the second argument is a length",
      fixes: fits ? [renamedToNilable(site, "sublist")] : [],
    };
  },
  join(site) {
    const { call, args, member, file } = site;
    const inside = call.range[1] - 1;
    const separator: Edit = [[inside, inside], args.length === 0 ? '""' : ""];
    if (file.types.mayHoldArrays(member.object)) {
      const fits = !args.some((arg) => file.types.mayBeNil(arg));
      return { messageId: "nestedJoin", fixes: fits ? [renamed(site, "repeat", separator)] : [] };
    }
    return args.length === 0
      ? { messageId: "join", fixes: [{ label: 'join("")', edits: [separator] }] }
      : undefined;
  },
  fill(site) {
    const { args, file, member } = site;
    if (args.length === 1 && file.types.isFunction(args[0])) {
      if (file.types.mayHoldFunctions(member.object)) return undefined;
      const [start] = args[0].range;
      return { messageId: "fillBlock", fixes: [renamed(site, "fill", [[start, start], "0, "])] };
    }
    if (args.length !== 3 || file.types.isFunction(args[2])) return undefined;
    const [value, start, length] = args.map((arg) => file.argumentText(arg));
    const edit: Edit = [
      [args[0].range[0], args[2].range[1]],
      `${start}, ${length}, () => ${value}`,
    ];
    return {
      messageId: "fill",
      guess: "the last argument is a length",
      fixes: isConstant(args[0], file) ? [renamed(site, "fill", edit)] : [],
    };
  },
  findIndex(site) {
    if (!hasCallback(site)) return undefined;
    if (site.file.flow.placesOf(site.call).some(isTestedAsIndex)) return unspreadPair(site);
    const { label, edits } = withRubysBlock(site, rubyName(site, "index"));
    const fix = { label, edits: edits && [...edits, site.file.keepingType(site.call)] };
    return (
      unspreadPair(site) ?? {
        messageId: "findIndex",
        guess: "none should give nil",
        fixes: [fix],
      }
    );
  },
  reduce(site) {
    if (!hasCallback(site)) return undefined;
    if (takesIndex(site, 2)) {
      return { messageId: "index", data: { name: "reduce", fix: "inject" } };
    }
    if (site.args.length > 1) return undefined;
    const usesIndex = parametersOf(site.args[0]).length > 2;
    return { messageId: "reduce", fixes: usesIndex ? [] : [renamedToNilable(site, "inject")] };
  },
  entries(site) {
    const { call, member, file } = site;
    // Whoever takes an index and an element apart knows whose method this is.
    const target = is(call.parent, "ForOfStatement") ? file.textOf(call.parent.left) : "";
    if (target.includes("[") && !file.types.mayHoldArrays(member.object)) return undefined;
    return { messageId: "entries", fixes: renamedToOtherType(site, "toA") };
  },
  push: givingLength("append"),
  unshift: givingLength("prepend"),
  map: mapping("collect"),
  flatMap: mapping("collectConcat"),
  filter: testing("select"),
  find: testing("detect"),
  findLast: unspreadPair,
  findLastIndex: unspreadPair,
  forEach: unspreadPair,
  some: unspreadPair,
  every: unspreadPair,
};
