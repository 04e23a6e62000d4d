import { pairPattern, renamed, renamedToNilable, renamedToOtherType } from "../cures.js";
import type { Edit, MethodCall } from "../file.js";
import { isFresh } from "../fresh.js";
import type { Cure } from "../rule.js";
import { is, isComparedWithNumber, isUsed, numberIn, parametersOf } from "../syntax.js";
import type { MeaningCheck } from "./messages.js";

/** Ruby's method gives its block no index, unless it is asked through `withIndex`. */
function rubyName({ args }: MethodCall, name: string): string {
  return parametersOf(args[0]).length > 1 ? `${name}().withIndex` : name;
}

function hasCallback({ args, file }: MethodCall): boolean {
  return args.length > 0 && file.types.isFunction(args[0]);
}

/** `(key, value) =>` over pairs. Whoever takes the pair apart knows what the second parameter is. */
const unspreadPair: MeaningCheck = (site) => {
  const { args, file, member, name } = site;
  const parameters = parametersOf(args[0]);
  if (
    parameters.length < 2 ||
    is(parameters[0], "ArrayPattern") ||
    !file.types.holdsPairs(member.object)
  ) {
    return undefined;
  }
  const edit = pairPattern(file, args[0]);
  return {
    messageId: "pairs",
    data: { name, cure: "" },
    cures: [{ label: `(${edit[1]})`, edits: [edit] }],
  };
};

/** A function that is passed by its name, such as `parseInt`, takes the index without anybody seeing it. */
function takesIndex({ args, file }: MethodCall, ownCount: number): boolean {
  const isInline = is(args[0], "ArrowFunctionExpression", "FunctionExpression");
  return args.length > 0 && !isInline && file.types.takesMoreThan(ownCount, args[0]);
}

const mapping =
  (cure: string): MeaningCheck =>
  (site) => {
    if (!takesIndex(site, 1)) return unspreadPair(site);
    const isCallable = !site.file.types.needsMoreThan(1, site.args[0]);
    return {
      messageId: "index",
      data: { name: site.name, cure },
      cures: isCallable ? [renamed(site, cure)] : [],
    };
  };

const testing =
  (name: string): MeaningCheck =>
  (site) => {
    const { args, file } = site;
    if (!hasCallback(site) || !file.types.mayGiveZero(args[0])) return unspreadPair(site);
    const cure = rubyName(site, name);
    return (
      unspreadPair(site) ?? {
        messageId: "truthiness",
        data: { name: site.name, cure },
        cures: [withRubysBlock(site, cure)],
      }
    );
  };

/** A predicate that gives a number or a string does not compile, so it has to say what Ruby would make of that. */
function withRubysBlock(site: MethodCall, name: string): Cure {
  const { args, file } = site;
  const [block] = args;
  if (!file.types.mayGiveZero(block)) return renamed(site, name);
  if (!is(block, "ArrowFunctionExpression") || is(block.body, "BlockStatement")) {
    return { label: name, edits: undefined };
  }
  const { body } = block;
  const test = file.types.mayBeFalse(body)
    ? `(${file.operandText(body)} ?? false) !== false`
    : `${file.operandText(body)} != null`;
  return renamed(site, name, [body.range, test]);
}

const givingLength =
  (cure: string): MeaningCheck =>
  (site) =>
    isUsed(site.call)
      ? {
          messageId: "length",
          data: { name: site.name, cure },
          cures: renamedToOtherType(site, cure),
        }
      : undefined;

/** What is checked of each method of a List or an array. */
export const ON_LISTS: Record<string, MeaningCheck | undefined> = {
  sort(site) {
    const { args, member, kind, file } = site;
    const isOrderedAlike =
      kind === "List" || args.length > 0 || file.types.holdsStrings(member.object);
    if (isOrderedAlike && isFresh(member.object, file)) return undefined;
    return { messageId: "sort", cures: [renamed(site, "toSorted"), renamed(site, "sortInPlace")] };
  },
  reverse(site) {
    if (isFresh(site.member.object, site.file)) return undefined;
    return {
      messageId: "reverse",
      cures: [renamed(site, "toReversed"), renamed(site, "reverseInPlace")],
    };
  },
  concat(site) {
    const { call, args, member, file } = site;
    if (isFresh(member.object, file) && isUsed(call)) return undefined;
    const areArrays = args.every((arg) => /^(List|Array)$/.test(file.types.kindOf(arg) ?? ""));
    return { messageId: "concat", cures: areArrays ? [renamed(site, "concatInPlace")] : [] };
  },
  slice(site) {
    const [start, end] = site.args.map(numberIn);
    // From zero, an end is a length. A negative one can only have been meant as an end.
    if (site.args.length !== 2 || start === 0 || (end ?? 0) < 0) return undefined;
    return { messageId: "slice", cures: [renamedToNilable(site, "sublist")] };
  },
  join(site) {
    const { call, args, member, file } = site;
    const inside = call.range[1] - 1;
    const separator: Edit = [[inside, inside], args.length === 0 ? '""' : ""];
    if (file.types.mayHoldArrays(member.object)) {
      return { messageId: "nestedJoin", cures: [renamed(site, "repeat", separator)] };
    }
    return args.length === 0
      ? { messageId: "join", cures: [{ label: 'join("")', edits: [separator] }] }
      : undefined;
  },
  fill(site) {
    const { args, file, member } = site;
    if (args.length === 1 && file.types.isFunction(args[0])) {
      if (file.types.mayHoldFunctions(member.object)) return undefined;
      const [start] = args[0].range;
      return { messageId: "fillBlock", cures: [renamed(site, "fill", [[start, start], "0, "])] };
    }
    if (args.length !== 3 || file.types.isFunction(args[2])) return undefined;
    const [value, start, length] = args.map((arg) => file.argumentText(arg));
    const text = `${start}, ${length}, () => ${is(args[0], "ObjectExpression") ? `(${value})` : value}`;
    return {
      messageId: "fill",
      cures: [renamed(site, "fill", [[args[0].range[0], args[2].range[1]], text])],
    };
  },
  findIndex(site) {
    if (!hasCallback(site)) return undefined;
    const { label, edits } = withRubysBlock(site, rubyName(site, "index"));
    const cure = { label, edits: edits && [...edits, site.file.keepingType(site.call)] };
    return (
      unspreadPair(site) ?? {
        messageId: "findIndex",
        cures: isComparedWithNumber(site.call) ? [] : [cure],
      }
    );
  },
  reduce(site) {
    if (!hasCallback(site)) return undefined;
    if (takesIndex(site, 2)) {
      return { messageId: "index", data: { name: "reduce", cure: "inject" } };
    }
    if (site.args.length > 1) return undefined;
    const usesIndex = parametersOf(site.args[0]).length > 2;
    return { messageId: "reduce", cures: usesIndex ? [] : [renamedToNilable(site, "inject")] };
  },
  entries(site) {
    const { call, member, file } = site;
    // Whoever takes an index and an element apart knows whose method this is.
    const target = is(call.parent, "ForOfStatement") ? file.textOf(call.parent.left) : "";
    if (target.includes("[") && !file.types.mayHoldArrays(member.object)) return undefined;
    return { messageId: "entries", cures: renamedToOtherType(site, "toA") };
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
